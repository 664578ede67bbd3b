package dev.catchment.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.internal.core.Contributions;
import dev.catchment.internal.core.ErrorHandling;
import dev.catchment.internal.core.filters.RegisteredFilter;
import dev.catchment.internal.core.render.Reply;
import dev.catchment.internal.core.request.RequestHead;
import dev.catchment.internal.core.request.RequestTarget;
import dev.catchment.internal.exchange.Exchange;
import dev.catchment.internal.exchange.Transport;
import dev.catchment.internal.setup.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The core without HTTP, for its own tests and for JMH. */
public final class Direct {
  private final ErrorHandling handling;

  public Direct(Map<String, String> settings, List<RegisteredFilter> filters) {
    Contributions contributions = new Contributions(filters, List.of(), Map.of(), Map.of());
    handling = Wiring.withoutWar(List.of(settings), contributions, Wiring.vendors()).handling();
  }

  /** What a client gets; {@code body} is the object that was read from the request, if any. */
  public Reply answer(Throwable thrown, String path, String accept, Object body) {
    Exchange exchange = new Exchange(new Get(path, accept), Transport.NONE, handling);
    exchange.setBody(body);
    return exchange.render(exchange.answerAsMapper(thrown));
  }

  public static String text(Reply reply) {
    return reply.entity() instanceof byte[] bytes
        ? new String(bytes, UTF_8)
        : Objects.toString(reply.entity(), "");
  }

  private record Get(String path, String accept) implements RequestHead {
    @Override
    public RequestTarget target() {
      return new RequestTarget("GET", "http://127.0.0.1", path, null);
    }

    @Override
    public String header(String name) {
      return name.equals("Accept") ? accept : null;
    }

    @Override
    public Map<String, List<String>> headers() {
      return Map.of("Accept", List.of(accept));
    }

    @Override
    public boolean isAnonymous() {
      return true;
    }
  }
}
