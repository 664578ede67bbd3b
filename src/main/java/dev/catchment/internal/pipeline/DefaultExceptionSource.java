package dev.catchment.internal.pipeline;

import dev.catchment.ExceptionSource;
import dev.catchment.internal.request.Request;
import jakarta.ws.rs.container.ResourceInfo;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a filter is given. */
record DefaultExceptionSource(Throwable exception, Request request)
    implements ExceptionSource<Throwable> {
  @Override
  public boolean isResponseCommitted() {
    return request.isCommitted();
  }

  @Override
  public String method() {
    return request.target().method();
  }

  @Override
  public URI requestUri() {
    return request.target().uri();
  }

  @Override
  public Map<String, List<String>> headers() {
    return request.headers();
  }

  @Override
  public Optional<ResourceInfo> resource() {
    return request.resource();
  }
}
