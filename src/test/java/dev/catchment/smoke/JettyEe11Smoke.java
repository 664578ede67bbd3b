package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.SocketException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class JettyEe11Smoke extends WarChecks {
  static final String MAIN = "dev.catchment.hosts.jetty.Main";

  @Override
  Host start(Host host) throws IOException {
    return host.start(host.warIn("jetty-ee11", MAIN, "jersey4"), "ee11");
  }

  @Override
  String found() {
    return "Jersey, Servlet, Jackson, Bean Validation";
  }

  @Test
  void aBrokenDownloadFailsOnHttp2() throws Exception {
    HttpClient client = HttpClient.newHttpClient();
    assertThat(send(client, "/api/orders").version()).isEqualTo(HttpClient.Version.HTTP_2);
    assertThatThrownBy(() -> send(client, "/api/orders/export?broken=true"))
        .hasMessageContaining("RST_STREAM");
    assertThat(send(client, "/api/orders").statusCode()).isEqualTo(200);
  }

  private HttpResponse<String> send(HttpClient client, String path) throws Exception {
    return client.send(
        HttpRequest.newBuilder(with.call(path).uri()).timeout(Duration.ofSeconds(30)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Such a body has neither chunks nor a length, so an orderly close would end it as complete. */
  @Test
  void aBrokenDownloadFailsWhereTheCloseOfTheConnectionEndsTheBody() {
    assertThatThrownBy(() -> with.call("/api/orders/export?broken=true").raw("GET"))
        .isInstanceOf(SocketException.class);
  }
}
