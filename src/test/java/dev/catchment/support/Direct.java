package dev.catchment.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Decision;
import dev.catchment.internal.pipeline.ErrorHandling;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.render.Rendered;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.setup.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The core without an adapter or a server, for its own tests and for JMH. */
public record Direct(ErrorHandling handling) {
  /** The settings are written as {@code key=value}, without {@code catchment.}. */
  public static Direct with(String... settings) {
    return with(Contributions.NONE, settings);
  }

  public static Direct with(List<RegisteredFilter> filters, String... settings) {
    return with(new Contributions(filters, List.of(), Map.of(), Map.of()), settings);
  }

  public static Direct with(Contributions contributions, String... settings) {
    Map<String, String> properties =
        Stream.of(settings)
            .map(setting -> setting.split("=", 2))
            .collect(Collectors.toMap(pair -> "catchment." + pair[0], pair -> pair[1]));
    return new Direct(
        Wiring.withoutWar(List.of(properties), contributions, RestRuntime.installed()).handling());
  }

  public Decision decide(Throwable thrown) {
    return decide(thrown, new FakeRequest());
  }

  public Decision decide(Throwable thrown, Request request) {
    return handling.answer(thrown, false, request);
  }

  /** What a client gets. */
  public Rendered send(Throwable thrown, Request request) {
    Decision decision = decide(thrown, request);
    return handling.render(decision.reply(), decision.failure(), request);
  }

  public static String text(Reply reply) {
    return reply.entity() instanceof byte[] bytes
        ? new String(bytes, UTF_8)
        : Objects.toString(reply.entity(), "");
  }
}
