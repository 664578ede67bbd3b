package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.input.InputFailures;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.MalformedHeaders;
import dev.catchment.internal.rules.Rules;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way of a failure, for one {@code Application}. {@link #answer} unwraps an exception, runs the
 * exception filters and the rules, and reports the failure. {@link #render} then writes the body,
 * after the application's response filters have seen the reply. Once the response is committed,
 * {@link #handleAfterCommit} takes the place of both.
 */
public record Pipeline(
    RestRuntime runtime,
    Settings settings,
    ApplicationScope scope,
    Wrappers wrappers,
    ApplicationMappers mappers,
    InputFailures input,
    FilterChain filters,
    Rules rules,
    DeclaredContent declared,
    Reporter reporter,
    Renderer renderer) {

  /**
   * The reply to an exception. It is not to be sent if the exchange then has an {@link
   * Exchange#escaping} exception.
   *
   * @param fromMapper whether the runtime has already looked for the application's mapper. It does
   *     so only for the outermost exception.
   */
  public Reply answer(Throwable thrown, boolean fromMapper, Exchange exchange) {
    if (exchange.isPage()) {
      exchange.escape(thrown); // the page's failure is logged by whoever has forwarded to it
      return Reply.of(500, Map.of(), "");
    }
    exchange.restoreLostCause(thrown);
    Runnable leave = scope.enter(null);
    try {
      List<Throwable> layers = unwrap(thrown, exchange.request());
      for (Throwable layer : layers.subList(fromMapper ? 1 : 0, layers.size())) {
        boolean madeByCatchment = !Causes.contains(Causes.of(thrown), layer);
        Reply mapped = madeByCatchment ? null : askApplicationMapper(layer, exchange);
        if (mapped != null) {
          return mapped;
        }
      }
      Reply reply = decide(layers.get(layers.size() - 1), exchange);
      Failure failure = Objects.requireNonNull(exchange.failure());
      if (settings.escape() && failure.unexpected() && !exchange.isCommitted()) {
        exchange.escape(failure.exception().orElseThrow());
      }
      return reply;
    } finally {
      leave.run();
    }
  }

  /** The wrappers from the outside in, and last the exception to answer. */
  private List<Throwable> unwrap(Throwable thrown, Request request) {
    List<Throwable> layers = wrappers.layers(thrown);
    Throwable inner = layers.get(layers.size() - 1);
    try {
      Throwable resolved = input.resolve(inner, request);
      if (resolved != inner) {
        return Stream.concat(layers.stream(), wrappers.layers(resolved).stream()).toList();
      }
    } catch (RuntimeException | LinkageError unsure) {
      Traces.warn("A failure could not be told from bad input", unsure, reporter.quoted());
    }
    return layers;
  }

  private @Nullable Reply askApplicationMapper(Throwable exception, Exchange exchange) {
    try {
      return mappers
          .find(exchange.request(), exception.getClass())
          .map(mapper -> mapper.toResponse(exception))
          .map(Reply::of)
          .orElse(null);
    } catch (Throwable broken) {
      return reportBrokenMapper(broken, exception, exchange);
    }
  }

  /**
   * The first exception filter that answers decides, or else the first rule that knows the
   * exception.
   */
  private Reply decide(Throwable exception, Exchange exchange) {
    Failure failure = reporter.begin(exception, exchange);
    DefaultAnswer byDefault = new DefaultAnswer(this, failure, exchange.request());
    Response filtered = filters.run(failure, byDefault, exchange);
    if (exchange.isCommitted()) {
      return report(failure, cutUnlessSent(failure, exchange), false, exchange);
    } else if (filtered == null) {
      return report(failure, applyRules(failure, exchange), false, exchange);
    }
    Verdict answer = Verdict.of(filtered);
    Optional<Verdict> amended = byDefault.amendedBy(answer);
    return report(failure, amended.orElse(answer), amended.isEmpty(), exchange);
  }

  private Verdict applyRules(Failure failure, Exchange exchange) {
    return rules.apply(failure.exception().orElseThrow(), exchange.request(), failure.language());
  }

  private Reply report(Failure failure, Verdict verdict, boolean byFilter, Exchange exchange) {
    failure.decide(declared.addTo(verdict, failure.getException(), failure));
    reporter.report(failure, byFilter, exchange);
    exchange.setFailure(failure);
    return Reply.of(
        failure.status(),
        verdict.headers(),
        verdict.entity() instanceof Problem ? failure.problem() : verdict.entity());
  }

  /**
   * Finishes a reply. An error that the application has returned rather than thrown is reported
   * now.
   */
  public void render(Reply reply, Exchange exchange) {
    if (exchange.failure() == null) {
      reportReturnedError(reply, exchange);
    }
    Failure failure = exchange.failure();
    if (failure == null) {
      renderer.addChallenge(reply, exchange);
    } else {
      exchange.setFailure(renderer.render(reply, failure, exchange));
      reporter.logIfRaisedTo5xx(failure, reply.status());
    }
  }

  /** A problem is such an error, and so is an error status without a body. */
  private void reportReturnedError(Reply reply, Exchange exchange) {
    if (reply.entity() == null) {
      if (exchange.transport().hasBodyOfResource()) {
        return;
      }
      reply.setEntity(
          MalformedHeaders.explain(reply.status(), exchange.request(), reporter.languages())
              .orElse(null));
    }
    Problem problem = reply.problem().orElse(null);
    if (problem != null) {
      reportUnfiltered(null, Verdict.of(problem), exchange);
      reply.setEntity(Objects.requireNonNull(exchange.failure()).problem());
    }
  }

  /** Reports a failure that comes too late for a reply, and cuts a response that is under way. */
  public void handleAfterCommit(Throwable thrown, Exchange exchange) {
    List<Throwable> causes = Causes.of(thrown);
    Progress progress = exchange.progress();
    Failure first = exchange.failure();
    boolean needsCut = progress == Progress.COMMITTED && !exchange.hasCutFailed();
    if (first != null
        && !needsCut
        && first.exception().filter(e -> Causes.contains(causes, e)).isPresent()) {
      return; // it was seen on its way out, one layer further in
    } else if (progress == Progress.CLIENT_GONE
        && Causes.first(causes, IOException.class).isPresent()) {
      if (first == null) {
        reportUnfiltered(
            thrown,
            Verdict.of(Problem.of(499)).logged(Severity.ROUTINE, "the client hung up"),
            exchange);
      }
      return;
    }
    Runnable leave = scope.enter(null);
    try {
      decide(wrappers.unwrap(thrown), exchange);
    } finally {
      leave.run();
    }
  }

  /** Cuts a committed response unless it is complete. The verdict says what the client has got. */
  private Verdict cutUnlessSent(Failure failure, Exchange exchange) {
    Progress progress = exchange.progress();
    if (progress == Progress.SENT || progress == Progress.REPLACED) {
      // As when a server sends its own 401 or redirect for @RolesAllowed, and then throws.
      Verdict mapped = applyRules(failure, exchange);
      int sent = exchange.transport().status();
      return Verdict.of(sent >= 400 ? Problem.of(sent) : mapped.problem())
          .logged(mapped.severity(), "the response had already been sent, with status " + sent);
    }
    if (progress == Progress.CUT || exchange.transport().cut()) {
      exchange.advance(Progress.CUT);
      return Verdict.unexpected("the response had begun, so the connection was cut");
    }
    exchange.noteCutFailed();
    return Verdict.unexpected(
        "the response had begun and Catchment has no way to cut the connection here,"
            + " so the client may take it for complete");
  }

  /** The reply to what a mapper of the application's has thrown at the runtime. */
  public Reply answerBrokenMapper(Throwable thrown, Exchange exchange) {
    Throwable given = Objects.requireNonNullElse(exchange.givenToMapper(), thrown);
    Runnable leave = scope.enter(null);
    try {
      return reportBrokenMapper(wrappers.unwrap(thrown), wrappers.unwrap(given), exchange);
    } finally {
      leave.run();
    }
  }

  /** What an exception mapper throws is a 500, whatever it is (Jakarta REST 3.1, section 4.4). */
  private Reply reportBrokenMapper(Throwable thrown, Throwable given, Exchange exchange) {
    Failure failure = reporter.begin(given, exchange);
    failure.replaceException(thrown);
    return report(failure, Verdict.unexpected("thrown by an exception mapper"), false, exchange);
  }

  private void reportUnfiltered(@Nullable Throwable thrown, Verdict verdict, Exchange exchange) {
    Runnable leave = scope.enter(null);
    try {
      report(reporter.begin(thrown, exchange), verdict, false, exchange);
    } finally {
      leave.run();
    }
  }

  /**
   * The reply to the first failure once more. Sending it has failed, as when a response filter
   * always throws.
   */
  public Reply repeat(Failure first, @Nullable Throwable thrown) {
    if (thrown != null
        && first.exception().filter(e -> Frames.isRepeat(wrappers.unwrap(thrown), e)).isEmpty()) {
      reporter.log().broken("Sending the reply", thrown, first);
    }
    int status = first.status() < 300 ? 500 : first.status();
    return Reply.of(status, first.verdict().headers(), status < 400 ? null : first.problem());
  }

  /** What the rules make of an exception. No mapper or filter is asked, and nothing is reported. */
  public Reply preview(Throwable thrown, Request request) {
    List<Throwable> layers = unwrap(thrown, request);
    Problem problem = rules.apply(layers.get(layers.size() - 1), request, Language.NONE).problem();
    return Reply.of(problem.status(), Map.of(), problem);
  }

  /** The default problem for an exception in a unit test. Nothing is reported. */
  public Problem defaultProblem(Throwable exception, Request request) {
    Failure failure = reporter.begin(exception, new Exchange(request, Transport.NONE, this));
    return new DefaultAnswer(this, failure, request).problemFor(exception);
  }
}
