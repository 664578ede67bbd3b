package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With the jar, Dropwizard runs as a shaded jar. */
class DropwizardSmoke extends Checks {
  @Override
  Host start(Host host) throws IOException {
    return start(host, host.hasJar);
  }

  private static Host start(Host host, boolean recipe) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-Drecipe=" + recipe, "-Ddw.server.connector.port=" + host.port));
    arguments.addAll(host.executableJarOf("dropwizard", "dev.catchment.hosts.dropwizard.Main"));
    return host.start(
        arguments, "server", Path.of("src/hosts/dropwizard/shop.yaml").toAbsolutePath().toString());
  }

  @Override
  String found() {
    return "Jersey, Servlet, Jackson, Bean Validation";
  }

  @Override
  String errorLine() {
    return "ERROR \\[.*] dev.catchment: .*";
  }

  @Test
  void anEmptyOptionalIsStillA404() {
    assertThat(without.call("/api/nothing").get().status()).isEqualTo(404);
    with.call("/api/nothing").get().isProblem(404);
    assertThat(with.log()).doesNotContain("Dropwizard's exception mappers");
  }

  @Test
  void aFormOfAnotherTypeIsStillA415() {
    assertThat(without.call("/api/orders/coupon").post("{}").status()).isEqualTo(415);
    with.call("/api/orders/coupon").post("{}").isProblem(415);
  }

  @Test
  void aLibraryInTheShadedJarIsStillALibrary() {
    assertThat(without.call("/api/colours?colour=%23").get().status()).isBetween(400, 499);
    with.call("/api/colours?colour=%23").get().isProblem(400);
  }

  @Test
  void theAdminRoutesAreTheSameWithoutTheJar() {
    assertSame(200, host -> host.call("/admin/ping").get());
  }

  @Test
  void withoutTheRecipeAWarningNamesItAndDropwizardAnswersAsBefore() throws IOException {
    try (Host plain = start(host(true), false).ready()) {
      assertThat(plain.linesWith("Dropwizard's exception mappers"))
          .singleElement()
          .asString()
          .startsWith("WARN")
          .contains("servers.md#dropwizard");
      assertThat(plain.linesWith("Catchment is on").get(0))
          .doesNotContain("Jersey, Servlet")
          .contains("CatchmentInitializer");
      for (String body : List.of("{", "{'quantity':'x'}", "{'item_sku':' '}")) {
        Answer before = without.call("/api/orders").post(body);
        plain.call("/api/orders").post(body).is(before.status(), before.body());
      }
      for (String path : List.of("/api/nowhere", "/api/orders?limit=x")) {
        Answer before = without.call(path).get();
        plain.call(path).get().is(before.status(), before.body());
      }
    }
  }
}
