package dev.catchment.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.setup.RegisteredExtensions;
import dev.catchment.internal.setup.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pipeline without an adapter or a server, for its own tests and for JMH. */
public record Direct(Pipeline pipeline) {

  /** A reply, and the exchange that it belongs to. */
  public record Outcome(Reply reply, Exchange exchange) {
    public Failure failure() {
      return exchange.failure();
    }
  }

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
        Wiring.withoutWar(
                List.of(properties),
                contributions,
                RegisteredExtensions.NONE,
                RestRuntime.installed())
            .pipeline());
  }

  public Outcome decide(Throwable thrown) {
    return decide(thrown, new FakeRequest());
  }

  public Outcome decide(Throwable thrown, FakeRequest request) {
    Exchange exchange = exchange(request);
    return new Outcome(pipeline.answer(thrown, false, exchange), exchange);
  }

  /** What a client gets. */
  public Outcome send(Throwable thrown, FakeRequest request) {
    Outcome outcome = decide(thrown, request);
    pipeline.render(outcome.reply(), outcome.exchange());
    return outcome;
  }

  /** What a client gets for a response that the application has returned. */
  public Outcome render(Reply returned, FakeRequest request) {
    Exchange exchange = exchange(request);
    pipeline.render(returned, exchange);
    return new Outcome(returned, exchange);
  }

  public Exchange exchange(FakeRequest request) {
    Exchange exchange = new Exchange(request, request, pipeline);
    exchange.advance(request.progress);
    return exchange;
  }

  public static String text(Reply reply) {
    return reply.entity() instanceof byte[] bytes
        ? new String(bytes, UTF_8)
        : Objects.toString(reply.entity(), "");
  }
}
