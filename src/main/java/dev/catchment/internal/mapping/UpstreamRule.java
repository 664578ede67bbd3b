package dev.catchment.internal.mapping;

import dev.catchment.Problem;
import dev.catchment.internal.mapping.Verdict.Severity;
import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.text.Language;
import dev.catchment.internal.unwrap.Causes;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ResponseProcessingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A failed call to another service. Nothing of that service's reply becomes part of ours. */
final class UpstreamRule implements Rule {
  private static final List<String> CLIENTS =
      Stream.concat(Jersey.CLIENT_PACKAGES.stream(), Resteasy.CLIENT_PACKAGES.stream()).toList();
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
        || (exception instanceof ProcessingException && isThrownInClient(exception))) {
      boolean late = Causes.of(exception).stream().anyMatch(cause -> Types.isA(cause, TIMEOUTS));
      return verdict(late ? 504 : 502, "a call to another service failed", language);
    }
    return Optional.empty();
  }

  private static boolean isThrownInClient(Throwable exception) {
    return Arrays.stream(Causes.frames(exception))
        .anyMatch(frame -> CLIENTS.stream().anyMatch(frame.getClassName()::startsWith));
  }

  private static Optional<Verdict> verdict(int status, String note, Language language) {
    Problem problem = Problem.of(status).withDetail(language.text("upstream." + status));
    return Optional.of(Verdict.of(problem).logged(Severity.FAULT, note));
  }
}
