package dev.catchment;

import java.net.URI;
import java.util.Optional;
import java.util.UUID;

/** What {@link ErrorDetail#of} makes. */
record SampleError(Problem problem, Optional<Throwable> exception, String errorId)
    implements ErrorDetail {
  static SampleError of(Problem problem, Optional<Throwable> exception) {
    String id =
        problem.extensions().get("errorId") instanceof String given
            ? given
            : UUID.randomUUID().toString();
    return new SampleError(problem, exception, id);
  }

  @Override
  public int status() {
    return problem.status();
  }

  @Override
  public String method() {
    return "GET";
  }

  @Override
  public URI requestUri() {
    return problem.instance().orElse(URI.create("/"));
  }

  @Override
  public boolean unexpected() {
    return status() == 500 && exception.isPresent();
  }

  @Override
  public Optional<Class<?>> answeredBy() {
    return Optional.empty();
  }
}
