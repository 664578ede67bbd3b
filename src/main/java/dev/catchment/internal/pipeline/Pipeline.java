package dev.catchment.internal.pipeline;

import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.core.filters.FilterChain;
import dev.catchment.internal.core.filters.FilterChain.Answer;
import dev.catchment.internal.core.filters.FilterChain.Outcome;
import dev.catchment.internal.core.render.ProblemWriter;
import dev.catchment.internal.core.report.ErrorIds;
import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.core.report.FailureContext;
import dev.catchment.internal.core.report.FailureLog;
import dev.catchment.internal.core.report.Reporter;
import dev.catchment.internal.core.report.Traces;
import dev.catchment.internal.core.rules.Rules;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.rules.Verdict.Severity;
import dev.catchment.internal.core.rules.input.InputFailures;
import dev.catchment.internal.core.settings.Settings;
import dev.catchment.internal.core.unwrap.Causes;
import dev.catchment.internal.core.unwrap.Wrappers;
import dev.catchment.internal.integration.telemetry.Telemetry.Trace;
import dev.catchment.internal.integration.telemetry.TraceParent;
import dev.catchment.internal.pipeline.Beans.Scope;
import dev.catchment.internal.support.text.Languages;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way of a failure through one application: unwrap, filter chain, default mapping, report. */
public record Pipeline(
    Settings settings,
    ApplicationMappers ownMappers,
    FilterChain chain,
    Rules mapping,
    Reporter reporter,
    ProblemWriter writer,
    Map<String, ErrorHandler> handlers,
    Languages languages,
    ErrorIds ids,
    Beans beans,
    ClassLoader loader) {

  /**
   * Turns the reply into the answer to an exception, unless the exchange is left with an {@link
   * Exchange#escaping} one.
   *
   * @param mapped whether the runtime has already looked for a mapper for the outermost exception
   */
  public void answer(Throwable thrown, boolean mapped, Exchange exchange, Reply reply) {
    if (exchange.isPage()) {
      exchange.setEscaping(thrown); // the page's failure is logged by whoever forwarded to it
      reply.become(500, Map.of(), "");
      return;
    }
    Scope scope = enter(null);
    try {
      List<Throwable> layers = layers(thrown, exchange);
      for (Throwable layer : layers.subList(mapped ? 1 : 0, layers.size())) {
        if (answerByOwnMapper(layer, exchange, reply)) {
          return;
        }
      }
      Verdict verdict = decide(layers.get(layers.size() - 1), exchange);
      reply.become(verdict.problem().status(), verdict.headers(), verdict.entity());
    } finally {
      scope.exit();
    }
  }

  /** What the default mapping makes of an exception. Nobody is asked or told. */
  public Problem preview(Throwable thrown, Exchange exchange) {
    List<Throwable> layers = layers(thrown, exchange);
    return mapping.map(layers.get(layers.size() - 1), exchange, languages.choose(null)).problem();
  }

  /** The rule for failures while this request's input is read. */
  public InputFailures inputFailures(Exchange exchange) {
    return new InputFailures(
        mapping.inputBlame(),
        own ->
            ownMappers.find(exchange, own).isPresent()
                || mapping.knows(own, exchange, languages.choose(null)));
  }

  /** The exception and its wrappers, from the outside in. The last is the one to answer. */
  private List<Throwable> layers(Throwable thrown, Exchange exchange) {
    List<Throwable> layers = new ArrayList<>(Wrappers.layers(thrown));
    Throwable inner = layers.get(layers.size() - 1);
    try {
      Throwable resolved = inputFailures(exchange).resolve(inner, exchange);
      layers.addAll(resolved == inner ? List.of() : Wrappers.layers(resolved));
    } catch (RuntimeException | LinkageError unsure) {
      Traces.warn("A failure could not be told from bad input", unsure);
    }
    return layers;
  }

  /** What an exception mapper throws is a 500, whatever it is (Jakarta REST 3.1, section 4.4). */
  public void mapperFailed(
      Throwable thrown, @Nullable Throwable mapping, Exchange exchange, Reply reply) {
    Verdict verdict = Verdict.unexpected("thrown by an exception mapper");
    Failure failure =
        report(
            verdict,
            Objects.requireNonNullElse(mapping == null ? exchange.unmapped() : mapping, thrown),
            new Outcome(thrown, List.of(), null),
            exchange);
    reply.become(500, Map.of(), failure.problem());
  }

  /** Reports an error that the application returned rather than threw. */
  public Failure returned(Problem problem, Exchange exchange) {
    return report(Verdict.of(problem), null, null, exchange);
  }

  /** Reports a failure that comes too late for an answer, and cuts a response that is under way. */
  public void brokeOff(Throwable thrown, Exchange exchange) {
    List<Throwable> causes = Causes.of(thrown);
    Failure first = exchange.failure();
    if (first != null
        && exchange.progress() != Progress.COMMITTED
        && first.exception().filter(e -> Causes.contains(causes, e)).isPresent()) {
      return; // seen on its way out, one layer further in
    }
    if (exchange.progress() == Progress.CLIENT_GONE
        && Causes.first(causes, IOException.class).isPresent()) {
      if (first == null) {
        Verdict nobodysFault = Verdict.of(Problem.of(499));
        report(nobodysFault.logged(Severity.ROUTINE, "the client hung up"), thrown, null, exchange);
      }
      return;
    }
    Scope scope = enter(null);
    try {
      decide(Wrappers.unwrap(thrown), exchange);
    } finally {
      scope.exit();
    }
  }

  public FailureLog log() {
    return reporter.log();
  }

  /** Lets the application's code run on this thread, which may be from anyone's pool. */
  public Scope enter(@Nullable ErrorDetail shown) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    Scope scope = beans.enter(shown);
    return () -> {
      scope.exit();
      thread.setContextClassLoader(before);
    };
  }

  /** The runtime finds the application's mappers only for the outermost exception. */
  private boolean answerByOwnMapper(Throwable layer, Exchange exchange, Reply reply) {
    try {
      Optional<Response> response =
          ownMappers.find(exchange, layer).map(own -> own.toResponse(layer));
      response.ifPresent(reply::become);
      return response.isPresent();
    } catch (Throwable broken) {
      mapperFailed(broken, layer, exchange, reply);
      return true;
    }
  }

  private Verdict decide(Throwable exception, Exchange exchange) {
    FailureContext context = context(exchange);
    Outcome outcome =
        chain.run(
            exception, exchange, (who, thrown) -> log().broken(who, thrown, context, exception));
    Answer answer = outcome.answer();
    Progress progress = exchange.progress();
    boolean committed = progress.isCommitted();
    Verdict verdict;
    if (progress == Progress.SENT || progress == Progress.REPLACED) {
      verdict =
          afterSending(mapping.map(outcome.exception(), exchange, context.language()), exchange);
    } else if (committed) {
      verdict = cut(exchange);
    } else if (answer != null) {
      verdict = verdictOf(answer.response());
    } else {
      verdict = mapping.map(outcome.exception(), exchange, context.language());
    }
    Failure failure = new Failure(context, verdict, exception, outcome);
    exchange.setFailure(failure, verdict.headers());
    reporter.report(failure, answer != null && !committed, trace(exchange));
    if (failure.unexpected() && settings.escape() && !committed) {
      exchange.setEscaping(outcome.exception());
    }
    return verdict.entity() instanceof Problem ? verdict.withEntity(failure.problem()) : verdict;
  }

  /** As when Payara sends its own 401 or redirect for {@code @RolesAllowed}, and then throws. */
  private static Verdict afterSending(Verdict mapped, Exchange exchange) {
    int sent = exchange.transport().status();
    return Verdict.of(sent >= 400 ? Problem.of(sent) : mapped.problem())
        .logged(mapped.severity(), "the response had already been sent, with status " + sent);
  }

  private static Verdict cut(Exchange exchange) {
    if (exchange.progress() == Progress.CUT || exchange.transport().cut()) {
      exchange.advance(Progress.CUT);
      return Verdict.unexpected("the response had begun, so the connection was cut");
    }
    return Verdict.unexpected(
        "the response had begun and this server offers no way to cut the connection,"
            + " so the client may take it for complete");
  }

  private static Verdict verdictOf(Response response) {
    int status = response.getStatus();
    Problem problem =
        response.getEntity() instanceof Problem given
            ? withStatus(given, status < 300 ? given.status() : status)
            : Problem.of(status);
    return Verdict.of(problem).withHeaders(response.getMetadata()).withEntity(response.getEntity());
  }

  /** RFC 9457 wants the status in the body to be that of the response. */
  public static Problem withStatus(Problem problem, int status) {
    if (problem.status() == status) {
      return problem;
    }
    Problem changed =
        Problem.of(status)
            .withType(problem.type())
            .withDetail(problem.detail().orElse(null))
            .withInstance(problem.instance().orElse(null))
            .with(problem.extensions());
    boolean ownTitle = !problem.title().equals(Problem.of(problem.status()).title());
    return ownTitle ? changed.withTitle(problem.title()) : changed;
  }

  private Failure report(
      Verdict verdict,
      @Nullable Throwable exception,
      @Nullable Outcome outcome,
      Exchange exchange) {
    Scope scope = enter(null);
    try {
      Failure failure = new Failure(context(exchange), verdict, exception, outcome);
      exchange.setFailure(failure, Map.of());
      reporter.report(failure, false, trace(exchange));
      return failure;
    } finally {
      scope.exit();
    }
  }

  private FailureContext context(Exchange exchange) {
    Trace trace = trace(exchange);
    return new FailureContext(
        ids.next(),
        trace == null ? TraceParent.traceId(exchange.header("traceparent")) : trace.id(),
        exchange.target(),
        exchange.pathValues(),
        languages.choose(exchange.header("Accept-Language")));
  }

  private @Nullable Trace trace(Exchange exchange) {
    Trace kept = exchange.trace();
    return kept == null ? reporter.telemetry().current() : kept;
  }
}
