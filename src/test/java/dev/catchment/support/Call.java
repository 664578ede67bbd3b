package dev.catchment.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** One HTTP request to a server of the test's own. */
public final class Call {
  public static final String BROWSER =
      "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI server;
  private final String path;
  private final List<String> headers = new ArrayList<>();

  public Call(URI server, String path) {
    this.server = server;
    this.path = path;
  }

  public URI uri() {
    return URI.create(server + path);
  }

  public Call header(String name, String value) {
    headers.addAll(List.of(name, value));
    return this;
  }

  public Call accept(String types) {
    return header("Accept", types);
  }

  public Call browser() {
    return accept(BROWSER);
  }

  public Answer get() {
    return send("GET", null);
  }

  /** Single quotes stand for double ones. */
  public Answer post(String json) {
    return header("Content-Type", "application/json").send("POST", json.replace('\'', '"'));
  }

  public Answer send(String method, String body) {
    try {
      HttpResponse<String> response =
          CLIENT.send(request(method, body), HttpResponse.BodyHandlers.ofString(UTF_8));
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public HttpResponse<InputStream> stream() throws IOException, InterruptedException {
    return CLIENT.send(request("GET", null), HttpResponse.BodyHandlers.ofInputStream());
  }

  private HttpRequest request(String method, String body) {
    HttpRequest.Builder request = HttpRequest.newBuilder(uri()).timeout(Duration.ofSeconds(30));
    if (!headers.isEmpty()) {
      request.headers(headers.toArray(String[]::new));
    }
    return request
        .method(
            method,
            body == null
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofString(body))
        .build();
  }

  /** Opens a socket and sends the request's head as it is, for what an HTTP client refuses. */
  public Socket open(String method) throws IOException {
    return open(method, "");
  }

  /**
   * The same with a body, in one packet: a server may answer and close before it reads a second.
   */
  public Socket open(String method, String body) throws IOException {
    Socket socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(30_000);
    StringBuilder head =
        new StringBuilder(
            method + " " + path + " HTTP/1.1\r\nHost: " + server.getAuthority() + "\r\n");
    for (int i = 0; i < headers.size(); i += 2) {
      head.append(headers.get(i)).append(": ").append(headers.get(i + 1)).append("\r\n");
    }
    String bytes = new String(body.getBytes(UTF_8), ISO_8859_1);
    socket
        .getOutputStream()
        .write((head + "Connection: close\r\n\r\n" + bytes).getBytes(ISO_8859_1));
    return socket;
  }

  /** The whole response as it was on the wire. */
  public String raw(String method) throws IOException {
    try (Socket socket = open(method)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
