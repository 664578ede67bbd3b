package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class SpringSmoke extends SpringChecks {
  @Override
  Host start(Host host) throws IOException {
    return onSpring(host, "spring");
  }

  @Test
  void theCommandLineOutranksTheFileAndABeanThatIsAlsoRegisteredRunsOnce() throws IOException {
    String setting = "--catchment.status.java.lang.UnsupportedOperationException=503";
    try (Host other = onSpring(host(true), "spring", "--shop.listen=true", setting).ready()) {
      other.call("/api/failures/unsupported").get().isProblem(503);
      String id = other.call("/api/failures/crash").get().errorId();
      assertThat(other.linesWith(id)).singleElement().asString().endsWith("Heard of " + id);
      assertThat(filtersOf(other)).isEqualTo(filtersOf(with));
    }
  }

  private static String filtersOf(Host host) {
    return host.linesWith("Catchment is on").get(0).replaceFirst(".*in order: ", "");
  }
}
