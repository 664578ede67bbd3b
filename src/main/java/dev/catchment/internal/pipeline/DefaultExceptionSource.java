package dev.catchment.internal.pipeline;

import dev.catchment.ExceptionSource;
import jakarta.ws.rs.container.ResourceInfo;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a filter is given. */
record DefaultExceptionSource(Throwable exception, Exchange exchange)
    implements ExceptionSource<Throwable> {
  @Override
  public boolean isResponseCommitted() {
    return exchange.isCommitted();
  }

  @Override
  public String method() {
    return exchange.request().target().method();
  }

  @Override
  public URI requestUri() {
    return exchange.request().target().uri();
  }

  @Override
  public Map<String, List<String>> headers() {
    return exchange.request().headers();
  }

  @Override
  public Optional<ResourceInfo> resource() {
    return exchange.request().resource();
  }
}
