package dev.catchment.internal.core.rules;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Verdict.Severity;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Readers;
import dev.catchment.internal.vendor.Resteasy;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ResponseProcessingException;
import java.util.Optional;
import java.util.Set;

/** A failed call to another service. Nothing of that service's reply becomes part of ours. */
public final class UpstreamRule implements Rule {
  private static final Set<String> TIMEOUTS =
      Set.of(
          "java.net.SocketTimeoutException",
          "java.net.http.HttpTimeoutException",
          "java.util.concurrent.TimeoutException",
          "org.apache.http.conn.ConnectTimeoutException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (exception instanceof WebApplicationException error
        && (Jersey.isFromClient(error) || Resteasy.isFromClient(error))) {
      return verdict(502, "another service answered " + error.getResponse().getStatus(), language);
    }
    if (exception instanceof ResponseProcessingException
        || (exception instanceof ProcessingException
            && Frames.isUnder(exception, Readers.CLIENTS))) {
      boolean late = Causes.of(exception).stream().anyMatch(cause -> Types.isA(cause, TIMEOUTS));
      return verdict(late ? 504 : 502, "a call to another service failed", language);
    }
    return Optional.empty();
  }

  private static Optional<Verdict> verdict(int status, String note, Language language) {
    Problem problem = Problem.of(status).withDetail(language.text("upstream." + status));
    return Optional.of(Verdict.of(problem).logged(Severity.FAULT, note));
  }
}
