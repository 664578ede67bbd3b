package dev.catchment.it;

import static dev.catchment.servers.Capability.COYOTE;
import static dev.catchment.servers.Capability.FLUSHING;
import static dev.catchment.servers.Capability.HTTP_2;
import static dev.catchment.servers.Capability.SSE;
import static dev.catchment.servers.Capability.WAS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Eventually;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Responses that break halfway, and those that stream on purpose. */
class StreamsIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "break/10",
        "break/12000",
        "break/60000",
        "break-later/10",
        "getter/30000",
        "export/plain",
        "export/buffered",
        "export/long",
        "no-writer"
      })
  void aFailureBeforeCommitGivesOnlyTheCleanError(String path) {
    Answer answer = core("download/" + path).get().isUnexpected();
    assertThat(Stream.of("Content-Disposition", "ETag").map(answer::header)).containsOnlyNulls();
    assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(log.about(answer).level()).isEqualTo("ERROR");
  }

  @Test
  void anAbortWhileWritingKeepsItsStatus() {
    core("download/break/10?kind=404").get().isProblem(404, "");
  }

  @Test
  void contentHeadersAreDroppedAndTheOthersStay() {
    Answer answer = core("download/servlet").get().isProblem(409, "");
    assertThat(Stream.of("Content-Disposition", "ETag").map(answer::header)).containsOnlyNulls();
    // Liberty adds its own to every response with a cookie.
    assertThat(answer.header("Cache-Control"))
        .isEqualTo(has(WAS) ? "no-cache=\"set-cookie, set-cookie2\"" : null);
    assertThat(
            Stream.of("X-Frame-Options", "Set-Cookie", "Retry-After", "Access-Control-Allow-Origin")
                .map(answer::header))
        .containsExactly("DENY", "kept=1", "5", "*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "break/9000?flush=true",
        "break/1000000",
        "break/1000001?kind=pipe",
        "break/1000002?kind=404",
        "break-later/1000000",
        "short",
        "servlet?flush=true"
      })
  void aFailureAfterCommitCutsTheConnection(String path) throws Exception {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    assertThatThrownBy(
            () -> core("download/" + path).stream().body().transferTo(received), "%s", received)
        .isInstanceOf(IOException.class);
    assertThat(received.toString(UTF_8)).matches("p*+(artial)?");
    ServerLog.Entry entry = log.with("so the connection was cut").get(0);
    assertThat(entry.text()).contains("errorId=");
    assertThat(core("events").get().body())
        .contains("told " + core("download/" + path).uri().getPath());
    assertThat(log.errors()).containsExactly(entry);
  }

  /** Without chunks or a length, the end of the connection is the end of the body. */
  @ParameterizedTest
  @CsvSource({
    "HTTP/1.0, close,      break/100000",
    "HTTP/1.0, keep-alive, break/100000",
    "HTTP/1.1, close,      break/100000",
    "HTTP/1.1, close,      break-later/100000",
    "HTTP/1.0, close,      servlet?flush=true",
    "HTTP/1.0, close,      break/6000000",
    "HTTP/1.1, close,      break/6000000",
    "HTTP/1.1, keep-alive, break/6000000"
  })
  void aSlowClientSeesTheCutWhateverTheFraming(String version, String connection, String path)
      throws Exception {
    URI uri = core("download/" + path).uri();
    String target = uri.getPath() + (uri.getQuery() == null ? "" : "?" + uri.getQuery());
    String request = "GET %s %s\r\nHost: %s\r\nConnection: %s\r\n\r\n";
    try (Socket socket = new Socket()) {
      socket.setReceiveBufferSize(32 * 1024);
      socket.setSoTimeout(10_000);
      socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()));
      socket
          .getOutputStream()
          .write(
              request.formatted(target, version, uri.getAuthority(), connection).getBytes(UTF_8));
      assertThatThrownBy(
              () -> {
                while (socket.getInputStream().readNBytes(32 * 1024).length > 0) {
                  Thread.sleep(2);
                }
              })
          .isInstanceOf(SocketException.class)
          .hasMessageContaining("reset");
    }
    assertThat(log.with("so the connection was cut")).isEqualTo(log.errors());
  }

  @Test
  void aBodyThatHasReachedItsLengthIsNotCutAndTheRecordSaysSo() {
    assertThat(core("download/whole").get().body()).hasSize(6_000_000);
    assertThat(log.errors())
        .filteredOn(ServerLog.Entry::isCatchments)
        .singleElement()
        .satisfies(entry -> assertThat(entry.text()).contains("had already been sent"));
  }

  @Test
  @Needs(HTTP_2)
  void theCutAlsoShowsOverHttp2() throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
    // Tomcat stalls any response past 64 KiB to the request that upgrades.
    String size = has(COYOTE) ? "9000?flush=true" : "1000000";
    HttpRequest broken = HttpRequest.newBuilder(core("download/break/" + size).uri()).build();
    HttpRequest fine = HttpRequest.newBuilder(core("ok").uri()).build();
    for (int upgraded = 0; upgraded < 2; upgraded++) {
      assertThatThrownBy(
              () ->
                  client
                      .sendAsync(broken, HttpResponse.BodyHandlers.discarding())
                      .get(20, TimeUnit.SECONDS))
          .hasCauseInstanceOf(IOException.class);
      assertThat(client.send(fine, HttpResponse.BodyHandlers.ofString()).version())
          .isEqualTo(HttpClient.Version.HTTP_2);
    }
  }

  @Test
  @Needs(HTTP_2)
  void aCutOverHttp2SparesTheOtherRequestsOnTheConnection() throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
    Function<String, CompletableFuture<HttpResponse<String>>> get =
        path ->
            client
                .sendAsync(
                    HttpRequest.newBuilder(core(path).uri()).build(),
                    HttpResponse.BodyHandlers.ofString())
                .orTimeout(20, TimeUnit.SECONDS);
    assertThat(get.apply("ok").get().version()).isEqualTo(HttpClient.Version.HTTP_2);
    CompletableFuture<HttpResponse<String>> neighbour = get.apply("download/slow?size=2");
    Eventually.get("the request", () -> core("download/waiting").get().body(), "true"::equals);
    try {
      assertThatThrownBy(get.apply("download/break/1000000")::get)
          .hasCauseInstanceOf(IOException.class);
      assertThat(get.apply("ok").get().body()).isEqualTo("ok");
    } finally {
      core("download/go").get();
    }
    assertThat(neighbour.get().body()).isEqualTo("ss");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mebibytes/512", "slow"})
  void aClientThatHangsUpIsNoError(String path) throws IOException {
    try (Socket socket = core("download/" + path).open("GET")) {
      socket.setSoLinger(true, 0);
      if (path.equals("slow")) {
        core("download/go").get();
      }
      assertThat(socket.getInputStream().readNBytes(100)).hasSize(100);
    }
    assertThat(log.with("the client hung up"))
        .extracting(ServerLog.Entry::level)
        .containsExactly("DEBUG");
    core("ok").get().is(200, "ok");
    // CXF warns of every client that hangs up.
    assertThat(log.entries())
        .filteredOn(entry -> !entry.text().contains("[org.apache.cxf.phase."))
        .extracting(ServerLog.Entry::level)
        .doesNotContain("ERROR", "WARN");
  }

  @Test
  void aClientThatLeavesBeforeAShortReplyIsNoError() throws IOException {
    try (Socket socket = core("download/slow?size=10").open("GET")) {
      socket.setSoLinger(true, 0);
      Eventually.get("the request", () -> core("download/waiting").get().body(), "true"::equals);
    }
    core("download/go").get();
    core("timeout").get().isProblem(503);
    assertThat(log.errors()).singleElement().matches(entry -> entry.text().contains("503 GET"));
  }

  @Test
  void someoneElsesBrokenPipeIsAnError() {
    assertThat(log.about(core("download/break/10?kind=pipe").get().isProblem(500)).level())
        .isEqualTo("ERROR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flushed", "shielded", "events"})
  void deliberateStreamingArrivesAtOnce(String path) throws Exception {
    assume(path.equals("events") ? SSE : FLUSHING);
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(core("download/" + path).stream().body(), UTF_8))) {
      Iterator<String> lines = in.lines().filter(line -> !line.isBlank()).iterator();
      assertThat(lines.next()).endsWith("first");
      core("download/go").get();
      assertThat(lines.next()).endsWith("second");
    }
  }

  @Test
  void aGibibytePassesThroughAHeapOfHalfThat() throws Exception {
    try (InputStream in = core("download/mebibytes/1024").stream().body()) {
      assertThat(in.transferTo(OutputStream.nullOutputStream())).isEqualTo(1L << 30);
    }
  }

  @Test
  void webSocketsUpgrade() throws Exception {
    CompletableFuture<String> echo = new CompletableFuture<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            echo.complete(text.toString());
            return null;
          }
        };
    URI uri = URI.create(call("/core/echo").uri().toString().replace("http", "ws"));
    WebSocket socket =
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(uri, listener).get();
    socket.sendText("hello", true).get();
    assertThat(echo.get(20, TimeUnit.SECONDS)).isEqualTo("hello");
    socket.sendClose(WebSocket.NORMAL_CLOSURE, "").get();
  }
}
