package dev.catchment.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.internal.core.filters.RegisteredFilter;
import dev.catchment.internal.core.request.RequestTarget;
import dev.catchment.internal.core.settings.SettingSources;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.response.ReplyFilter;
import dev.catchment.internal.setup.Setup;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The pipeline and the response filters without HTTP, for property tests and for JMH. */
public final class Direct {
  private final Pipeline pipeline;

  public Direct(Map<String, String> settings, List<RegisteredFilter> filters) {
    Contributions contributions = new Contributions(filters, List.of(), Map.of(), Map.of());
    pipeline =
        Setup.pipeline(
            SettingSources.of(List.of(settings)), contributions, getClass().getClassLoader());
  }

  /** What a client gets; {@code body} is the object that was read from the request, if any. */
  public Sent answer(Throwable thrown, String path, String accept, Object body) {
    Exchange exchange = new Exchange(new Get(path, accept), pipeline, false);
    exchange.setBody(body);
    Sent reply = new Sent();
    pipeline.answer(thrown, true, exchange, reply);
    ReplyFilter.finish(reply, exchange);
    return reply;
  }

  private record Get(String path, String accept) implements Transport {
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

  /** The finished reply. */
  public static final class Sent implements Reply {
    private final MultivaluedMap<String, Object> headers = new MultivaluedHashMap<>();
    private int status;
    private Object entity;

    public String text() {
      return entity instanceof byte[] bytes
          ? new String(bytes, UTF_8)
          : Objects.toString(entity, "");
    }

    @Override
    public int status() {
      return status;
    }

    @Override
    public void setStatus(int status) {
      this.status = status;
    }

    @Override
    public Object entity() {
      return entity;
    }

    @Override
    public void setEntity(Object entity) {
      this.entity = entity;
    }

    @Override
    public MultivaluedMap<String, Object> headers() {
      return headers;
    }
  }
}
