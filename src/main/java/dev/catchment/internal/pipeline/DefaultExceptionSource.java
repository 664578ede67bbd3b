package dev.catchment.internal.pipeline;

import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import jakarta.ws.rs.container.ResourceInfo;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a filter is given.
 *
 * @param exception the exception of the filter's type
 * @param toAnswer the exception that the rules would get, which may have that one as a cause
 */
record DefaultExceptionSource(
    Throwable exception, Throwable toAnswer, DefaultAnswer byDefault, Exchange exchange)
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

  @Override
  public Problem defaultProblem() {
    return byDefault.problemFor(toAnswer);
  }

  @Override
  public Locale locale() {
    return byDefault.locale();
  }
}
