package dev.catchment;

import jakarta.ws.rs.container.ResourceInfo;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@link ExceptionSource#of} makes. */
record SampleSource<E extends Throwable>(E exception) implements ExceptionSource<E> {
  @Override
  public boolean isResponseCommitted() {
    return false;
  }

  @Override
  public String method() {
    return "GET";
  }

  @Override
  public URI requestUri() {
    return URI.create("/");
  }

  @Override
  public Map<String, List<String>> headers() {
    return Map.of();
  }

  @Override
  public Optional<ResourceInfo> resource() {
    return Optional.empty();
  }
}
