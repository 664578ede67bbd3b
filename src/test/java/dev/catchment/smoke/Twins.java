package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Runs the shop on one host twice, with the jar and without it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Twins {
  private static final List<String> CHANGING = List.of("date", "set-cookie");

  Host with;
  Host without;

  abstract Host start(Host host) throws IOException;

  Host host(boolean hasJar) throws IOException {
    return new Host(getClass().getSimpleName(), hasJar);
  }

  @BeforeAll
  void startBoth() throws IOException {
    with = start(host(true));
    without = start(host(false));
    with.ready();
    without.ready();
  }

  @AfterAll
  void stopBoth() {
    Stream.of(with, without).filter(Objects::nonNull).forEach(Host::close);
  }

  /** Asserts this status, and that the jar changes no header and no byte of the body. */
  void assertSame(int status, Function<Host, Answer> request) {
    assertThat(comparable(request, with))
        .startsWith(status + " ")
        .isEqualTo(comparable(request, without));
  }

  /** The port, the time and ids are taken out. */
  private static String comparable(Function<Host, Answer> request, Host host) {
    Answer answer = request.apply(host);
    Map<String, List<String>> headers = new TreeMap<>(answer.headers().map());
    headers.keySet().removeAll(CHANGING);
    return (answer.status() + " " + headers + "\n" + answer.body())
        .replace(":" + host.port, "")
        .replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:.+Z]+|[0-9a-f-]{36}(-\\d+)?", "");
  }

  @Test
  void goodRequestsAreTheSameWithoutTheJar() {
    assertSame(200, host -> host.call("/api/orders?limit=3").get());
    assertSame(200, host -> host.call("/api/orders").send("HEAD", null));
    assertSame(200, host -> host.call("/api/orders/export").get());
    assertSame(201, host -> host.call("/api/orders").post("{'item_sku':'A-1','quantity':2}"));
  }
}
