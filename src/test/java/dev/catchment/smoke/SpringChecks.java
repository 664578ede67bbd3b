package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** With the jar, Spring Boot runs as an executable jar. */
abstract class SpringChecks extends Checks {
  Host onSpring(Host host, String module, String... arguments) throws IOException {
    return host.start(host.executableJarOf(module, "dev.catchment.hosts.spring.Main"), arguments);
  }

  @Override
  String found() {
    return "Jersey, Servlet, Spring Boot, Jackson, Bean Validation";
  }

  /** The shop's pattern has the id from the MDC. */
  @Override
  String errorLine() {
    return ".* ERROR \\[([0-9a-f-]{36})] .* dev.catchment +: .*errorId=\\1.*";
  }

  @Test
  void beansRunInTheirOrderAndInTheirScope() {
    with.call("/api/failures/sold-out?branch=Oslo").get().isProblem(409, "'detail':'Try Oslo'");
    with.call("/api/failures/sold-out?branch=Rome").get().isProblem(409, "'detail':'Try Rome'");
    with.call("/api/failures/sold-out?branch=Oslo")
        .header("X-Staff", "yes")
        .get()
        .isProblem(409, "'detail':'Ask the warehouse'");
  }

  @Test
  void aComponentIsAFilter() {
    with.call("/api/failures/missing").get().isProblem(404, "'detail':'We do not have that'");
  }

  @Test
  void yamlIsReadAsItsAuthorMeansIt() {
    String id =
        with.call("/api/failures/unsupported")
            .header("false", "R-1")
            .get()
            .isProblem(501, "'help':'/support'")
            .errorId();
    // Once a later record is in the log, a record of the 501 would be there too.
    with.linesWith(with.call("/api/failures/crash").get().errorId());
    assertThat(with.log()).doesNotContain(id);
  }
}
