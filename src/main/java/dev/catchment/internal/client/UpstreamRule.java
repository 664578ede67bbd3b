package dev.catchment.internal.client;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.runtime.RestClients;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ResponseProcessingException;
import java.net.ConnectException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A failed call to another service. Nothing of that service's reply becomes part of ours. */
public final class UpstreamRule implements Rule {
  private static final Set<String> HTTP_TIMEOUT = Set.of("java.net.http.HttpTimeoutException");
  private static final Set<String> TIMEOUTS =
      Set.of(
          "java.net.SocketTimeoutException",
          "java.net.http.HttpTimeoutException",
          "java.util.concurrent.TimeoutException",
          "org.apache.http.conn.ConnectTimeoutException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (exception instanceof WebApplicationException error && RestClients.holdsReply(error)) {
      String note =
          UpstreamMark.describe(
              error.getResponse().getStatus(), ReceivedProblems.bufferedIn(error));
      return verdict(ProblemCode.UPSTREAM_FAILED, note, language);
    }
    if (exception instanceof ResponseProcessingException
        || (exception instanceof ProcessingException && RestClients.isDuringCall(exception))) {
      boolean late = Causes.any(Causes.of(exception), cause -> Types.isA(cause, TIMEOUTS));
      return failedCall(late, language);
    }
    return Optional.empty();
  }

  /**
   * For an exception that {@code ProblemMapper} has made. This comes before the rule for the status
   * that its class declares.
   */
  public static Optional<Verdict> ofMarked(
      Throwable exception, Request request, Language language) {
    return UpstreamMark.on(exception)
        .flatMap(mark -> verdict(ProblemCode.UPSTREAM_FAILED, Causes.message(mark), language));
  }

  /**
   * For the JDK's own client. Its exceptions are checked, so they may be wrapped in anything, and
   * this comes after the rules for such wrappers.
   */
  public static Optional<Verdict> ofHttpClient(
      Throwable exception, Request request, Language language) {
    for (Throwable cause : Causes.of(exception)) {
      boolean late = Types.isA(cause, HTTP_TIMEOUT);
      if (late
          || (cause instanceof ConnectException
              && Frames.isUnder(cause, List.of("jdk.internal.net.http.")))) {
        return failedCall(late, language);
      }
    }
    return Optional.empty();
  }

  private static Optional<Verdict> failedCall(boolean late, Language language) {
    ProblemCode code = late ? ProblemCode.UPSTREAM_TIMEOUT : ProblemCode.UPSTREAM_FAILED;
    return verdict(code, "a call to another service failed", language);
  }

  private static Optional<Verdict> verdict(ProblemCode code, String note, Language language) {
    return Optional.of(code.verdict(language).logged(Severity.FAULT, note));
  }
}
