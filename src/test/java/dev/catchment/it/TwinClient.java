package dev.catchment.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.apps.twin.Events;
import dev.catchment.apps.twin.Journal;
import dev.catchment.apps.twin.Observer;
import dev.catchment.it.Difference.Part;
import dev.catchment.support.Eventually;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sends a case over a socket of its own, where it can see what has arrived at each moment. */
final class TwinClient {
  private static final Pattern OF_THE_BODY =
      Pattern.compile("(content-(type|length|language|encoding)|transfer-encoding|vary):.*");

  private static final Pattern ENDING = Pattern.compile("the filter saw \\d+|succeeded|failed");
  private static final int MAX_PEEK = 4000;

  private final String war;
  private final TwinCase request;
  private final String journal = UUID.randomUUID().toString();
  private final Map<Part, String> outcome = new EnumMap<>(Part.class);

  private TwinClient(String war, TwinCase request) {
    this.war = war;
    this.request = request;
  }

  /** All that can be seen of the request, with the WAR's name taken out. */
  static Map<Part, String> outcome(String war, TwinCase request) {
    TwinClient client = new TwinClient(war, request);
    try {
      client.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    client.outcome.replaceAll((part, text) -> text.replace(war, "twin"));
    return client.outcome;
  }

  private void run() throws IOException {
    URI server = ServerContainer.server().uri();
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(20_000);
      send(socket.getOutputStream(), server);
      InputStream in = new BufferedInputStream(socket.getInputStream());
      if (request.headers().contains(TwinCase.PAUSES)) {
        Eventually.get(
            "a pause in " + request, () -> readJournal(""), notes -> notes.contains("paused"));
        outcome.put(Part.EARLY, String.valueOf(hasFirstPart(in)));
        if (request.headers().contains(TwinCase.LEAVES)) {
          socket.setSoLinger(true, 0);
          in.close();
        }
        readJournal("&go");
      }
      if (!socket.isClosed()) {
        read(in);
      }
      List<String> notes =
          Eventually.get("the end of " + request, () -> readJournal(""), this::isOver);
      if (request.headers().contains(TwinCase.LATER)) {
        // Tomcat may call a listener again after it has told it that the request is complete.
        ServerLog.awaitIdle(ServerContainer.server());
        notes = readJournal("");
      }
      // The first thread and the one that completes the request may come in either order.
      List<String> ordered =
          notes.stream().filter(note -> !note.equals(Observer.RETURNED)).toList();
      outcome.put(Part.JOURNAL, ordered.toString());
      outcome.put(
          Part.STEPS,
          ordered.stream()
              .filter(ENDING.asMatchPredicate().negate())
              .distinct()
              .toList()
              .toString());
    }
  }

  private void send(OutputStream out, URI server) throws IOException {
    byte[] body = request.body().getBytes(UTF_8);
    StringBuilder head =
        new StringBuilder(request.method() + " /" + war + request.path() + " HTTP/1.1");
    List<String> headers =
        new ArrayList<>(
            List.of(
                "Host",
                server.getAuthority(),
                Journal.HEADER,
                journal,
                "Content-Length",
                "" + body.length));
    headers.addAll(request.headers());
    for (int i = 0; i < headers.size(); i += 2) {
      head.append("\r\n").append(headers.get(i)).append(": ").append(headers.get(i + 1));
    }
    out.write((head + "\r\n\r\n").getBytes(ISO_8859_1));
    if (request.headers().contains(TwinCase.LATER) && body.length > 0) {
      // A body that comes after the dispatch is read on the server's I/O thread.
      Eventually.get(
          "the dispatch", () -> readJournal(""), notes -> notes.contains(Observer.RETURNED));
    }
    out.write(body);
  }

  private boolean isOver(List<String> notes) {
    return notes.contains(Observer.RETURNED)
        && (notes.contains(Events.COMPLETED) || !request.headers().contains(TwinCase.LATER));
  }

  private List<String> readJournal(String more) {
    return OnServer.call("/" + war + "/journal?name=" + journal + more)
        .get()
        .body()
        .lines()
        .toList();
  }

  /**
   * Whether the body's first part arrives while the application pauses. A server may finish an
   * asynchronous write on a thread of its own, so that part gets time to arrive.
   */
  private boolean hasFirstPart(InputStream in) {
    boolean mayTrail =
        request.headers().contains(TwinCase.LATER) && !request.headers().contains(TwinCase.LEAVES);
    Instant deadline = Instant.now().plusSeconds(mayTrail ? 5 : 0);
    Predicate<String> isSettled =
        arrived ->
            arrived.contains("first")
                || arrived.length() == MAX_PEEK
                || !Instant.now().isBefore(deadline);
    return Eventually.get("the first part", () -> peek(in), isSettled).contains("first");
  }

  private static String peek(InputStream in) {
    try {
      int available = Math.min(in.available(), MAX_PEEK);
      in.mark(available + 1);
      String arrived = new String(in.readNBytes(available), ISO_8859_1);
      in.reset();
      return arrived;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(InputStream in) throws IOException {
    List<String> head = new ArrayList<>();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    String end = "complete";
    try {
      outcome.put(Part.STATUS, line(in).substring(9, 12));
      readHeaders(in, head);
      if (!request.method().equals("HEAD") && !outcome.get(Part.STATUS).matches("204|304")) {
        readBody(in, head, body);
      }
    } catch (EOFException | SocketException e) {
      end = "cut";
    }
    head.removeIf(
        header ->
            header.matches(
                "(date|connection|x-powered-by|\\$wsep):.*|last-modified:.* 2\\d{3} .*|etag: W/.*"));
    Map<Boolean, List<String>> headers =
        head.stream().sorted().collect(Collectors.partitioningBy(OF_THE_BODY.asMatchPredicate()));
    String whole = body.toString(ISO_8859_1).replace(war, "twin");
    String text = whole.length() > 500 ? body.size() + " bytes, hash " + whole.hashCode() : whole;
    outcome.put(Part.HEADERS, headers.get(false).toString());
    outcome.put(Part.BODY, end + " " + headers.get(true) + " " + text);
  }

  private static void readHeaders(InputStream in, List<String> head) throws IOException {
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      int colon = line.indexOf(':');
      head.add(line.substring(0, colon).toLowerCase(Locale.ROOT) + line.substring(colon));
    }
  }

  private static void readBody(InputStream in, List<String> head, ByteArrayOutputStream body)
      throws IOException {
    Optional<String> length =
        head.stream().filter(header -> header.startsWith("content-length:")).findFirst();
    if (head.contains("transfer-encoding: chunked")) {
      for (int size; (size = Integer.parseInt(line(in), 16)) > 0; line(in)) {
        copy(in, size, body);
      }
      readHeaders(in, head); // the trailers
    } else if (length.isPresent()) {
      copy(in, Integer.parseInt(length.get().replaceAll("\\D", "")), body);
    } else {
      in.transferTo(body);
    }
  }

  private static void copy(InputStream in, int size, ByteArrayOutputStream body)
      throws IOException {
    byte[] bytes = in.readNBytes(size);
    body.write(bytes);
    if (bytes.length < size) {
      throw new EOFException();
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
