package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Catchment is off on Quarkus, so every failure is Quarkus's own. */
class QuarkusSmoke extends Twins {
  @Override
  Host start(Host host) throws IOException {
    String build = host.hasJar ? "with" : "without";
    return host.start(
        List.of("-jar", Host.built("quarkus/" + build + "/quarkus-run.jar").toString()));
  }

  @Test
  void oneLineSaysThatCatchmentIsOff() {
    assertThat(with.linesWith("Catchment"))
        .singleElement()
        .asString()
        .contains("WARN", "it is off and changes nothing: Quarkus is not supported");
    assertThat(without.log()).doesNotContain("Catchment");
  }

  @ParameterizedTest
  @CsvSource({
    "404, nowhere",
    "404, orders?limit=x",
    "500, failures/crash",
    "500, failures/duplicate",
    "500, failures/async"
  })
  void aFailureIsTheSameWithoutTheJar(int status, String path) {
    assertSame(status, host -> host.call("/api/" + path).get());
  }

  @Test
  void aBadRequestIsTheSameWithoutTheJar() {
    assertSame(405, host -> host.call("/api/orders").send("DELETE", null));
    assertSame(
        415, host -> host.call("/api/orders").header("Content-Type", "text/csv").send("POST", "a"));
    for (String body : List.of("{", "{'quantity':'x'}", "{'item_sku':' '}")) {
      assertSame(400, host -> host.call("/api/orders").post(body));
    }
  }
}
