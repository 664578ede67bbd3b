package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.config.Pages;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.failure.FilterResult;
import dev.catchment.internal.input.InputFailures;
import dev.catchment.internal.render.Body;
import dev.catchment.internal.render.ProblemWriter;
import dev.catchment.internal.render.Rendered;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Progress;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.MalformedHeaders;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The door to the core: all that an adapter can ask of one {@code Application}'s handling. */
public record ErrorHandling(
    Pipeline pipeline,
    ApplicationScope scope,
    Reporter reporter,
    Wrappers wrappers,
    InputFailures input,
    SecurityExceptions security,
    Pages pages,
    ProblemWriter writer,
    RestRuntime runtime) {

  /** {@code mapped} is whether the runtime has already looked for a mapper for {@code thrown}. */
  public Decision answer(Throwable thrown, boolean mapped, Request request) {
    return scope.run(() -> pipeline.answer(thrown, mapped, request));
  }

  /** {@code given} is the exception that went to the mapper, if that is known. */
  public Decision mapperFailed(Throwable thrown, @Nullable Throwable given, Request request) {
    Throwable exception = wrappers.unwrap(thrown);
    return scope.run(
        () ->
            pipeline.mapperFailed(
                exception, given == null ? exception : wrappers.unwrap(given), request));
  }

  /** Reports a failure that comes too late for an answer, unless {@code first} has told it all. */
  public @Nullable Failure reportLate(Throwable thrown, @Nullable Failure first, Request request) {
    List<Throwable> causes = Causes.of(thrown);
    Progress progress = request.progress();
    if (first != null
        && progress != Progress.COMMITTED
        && first.exception().filter(e -> Causes.contains(causes, e)).isPresent()) {
      return first; // seen on its way out, one layer further in
    } else if (progress == Progress.CLIENT_GONE
        && Causes.first(causes, IOException.class).isPresent()) {
      Verdict nobodysFault =
          Verdict.of(Problem.of(499)).logged(Severity.ROUTINE, "the client hung up");
      return first != null
          ? first
          : scope.run(
              () ->
                  reporter.report(nobodysFault, FilterResult.unfiltered(thrown, thrown), request));
    }
    return scope.run(() -> pipeline.decide(wrappers.unwrap(thrown), request)).failure();
  }

  /** Sending the reply to {@code first} has failed, as when a response filter always throws. */
  public void replyFailed(Throwable thrown, Failure first) {
    if (!first.exception().filter(e -> Frames.isRepeat(wrappers.unwrap(thrown), e)).isPresent()) {
      reporter.broken("Sending the reply", thrown, first);
    }
  }

  /** Finishes a reply. An error that the application returned rather than threw is reported now. */
  public Rendered render(Reply reply, @Nullable Failure failure, Request request) {
    if (failure == null && (reply.entity() != null || !request.hasResponseBody())) {
      if (reply.entity() == null) {
        reply = reply.withEntity(MalformedHeaders.explain(reply.status(), request).orElse(null));
      }
      failure =
          reply
              .problem()
              .map(problem -> scope.run(() -> reporter.report(Verdict.of(problem), null, request)))
              .orElse(null);
    }
    Rendered rendered = pipeline.render(reply, failure, request);
    if (failure != null) {
      reporter.logIfRaisedTo5xx(failure, rendered.reply().status());
    }
    return rendered;
  }

  /** The application's own entity, where no runtime is there to write it. */
  public Body write(Reply reply) {
    return writer.write(reply);
  }

  /** What the rules make of an exception. Nobody is asked or told. */
  public Problem preview(Throwable thrown, Request request) {
    return pipeline.preview(thrown, request);
  }

  /** The exception behind a reader's failure, unless a value was merely refused. */
  public Optional<Throwable> notTheClients(
      Throwable failure, boolean refusedAnyway, Request request) {
    return input.notTheClients(failure, refusedAnyway, request);
  }

  public boolean isSecurityException(Throwable thrown) {
    return security.isOne(thrown);
  }

  /** Whether the exception is to leave Jakarta REST unanswered, for a servlet filter. */
  public boolean isLeftToOthers(Throwable thrown, Request request) {
    return security.isLeftToFramework(thrown, request);
  }

  public boolean hasPages() {
    return !pages.all().isEmpty();
  }

  public boolean hasPageFor(int status, @Nullable Throwable thrown) {
    return pages.find(status, thrown == null ? null : wrappers.unwrap(thrown)).isPresent();
  }

  /** Empty if the page is missing or fails, which is logged. */
  public Optional<Body> showPage(String page, Failure failure, Callable<Body> forward) {
    return scope.show("The page " + page, failure, forward);
  }
}
