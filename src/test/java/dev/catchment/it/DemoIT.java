package dev.catchment.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.demo.Demo;
import dev.catchment.servers.Wars;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The demo does what its index page and the manual say. */
class DemoIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Wars.withoutTelemetryAndOpenApi(Demo.shop("shop"));
  }

  static Stream<Arguments> links() throws IOException {
    return Pattern.compile("<code>(\\w+)</code><a href=\"([^\"]+)\"")
        .matcher(Files.readString(java.nio.file.Path.of("src/demo/webapp/index.html")))
        .results()
        .map(link -> Arguments.of(link.group(1), "/shop/" + link.group(2)));
  }

  @ParameterizedTest
  @MethodSource("links")
  void eachLinkFailsAsLabelled(String label, String path) {
    if (label.equals("cut")) {
      assertThatThrownBy(() -> call(path).get()).hasCauseInstanceOf(IOException.class);
      return;
    }
    int status = Integer.parseInt(label);
    assertThat(call(path).browser().get().status()).isEqualTo(status);
    if (status >= 400) {
      call(path).get().isProblem(status);
    }
  }

  @Test
  void theExamplesAnswerAsDescribed() {
    call("/shop/api/products/9").get().isProblem(404, "'detail':'There is no product 9'");
    call("/shop/api/customers")
        .post("{'email':'ada@shop.example'}")
        .isProblem(409, "'detail':'This email is taken'");
    assertThat(call("/shop/api/orders").post("{'items':[{'sku':'','quantity':0}]}").errors())
        .containsExactly(
            "#/items/0/quantity must be greater than or equal to 1",
            "#/items/0/sku must not be blank");
    call("/shop/api/failures/restocked").get().isProblem(409, "'detail':'Back next week'");
    call("/shop/api/failures/read").get().isProblem(424, "'detail':'The warehouse says: Sold out'");
    assertThat(
            call("/shop/api/failures/limit")
                .get()
                .isProblem(429, "'detail':'Slow down','queue':'/waiting-room'")
                .header("Retry-After"))
        .isEqualTo("30");
    assertThat(call("/shop/api/failures/discontinued").browser().get().body())
        .contains("<h1>Gone</h1>", "B-2 is no longer sold");
    assertThat(log.with("Denied: " + call("/shop/api/failures/login").get().errorId())).hasSize(1);
  }
}
