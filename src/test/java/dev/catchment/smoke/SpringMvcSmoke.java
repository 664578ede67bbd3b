package dev.catchment.smoke;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Jersey is a filter here, and passes on what it has no resource for. */
class SpringMvcSmoke extends SpringChecks {
  @Override
  Host start(Host host) throws IOException {
    return onSpring(
        host, "spring-mvc", "--spring.jersey.type=filter", "--catchment.page.401=/sorry.html");
  }

  @Override
  String found() {
    return "Jersey, Servlet, Spring Boot, Jackson, Jackson 3, Bean Validation";
  }

  @Test
  @Override
  void anUnknownPathIsA404() {
    assertSame(404, host -> host.call("/api/nowhere").get());
  }

  @Test
  void controllersAreTheSameWithoutTheJar() {
    assertSame(200, host -> host.call("/hello").get());
    assertSame(200, host -> host.call("/api/hello").get());
    assertSame(405, host -> host.call("/hello").post("{}"));
    assertSame(500, host -> host.call("/broken").get());
  }

  @Test
  void aStaticFileIsAPage() {
    with.call("/api/failures/abort").browser().get().is(401, "<!doctype html><title>Sorry</title>");
  }
}
