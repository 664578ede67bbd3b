package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.failure.FailureContext;
import dev.catchment.internal.failure.FilterResult;
import dev.catchment.internal.pipeline.Unwrapper.Unwrapped;
import dev.catchment.internal.render.Rendered;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Rules;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.support.text.Language;
import org.jspecify.annotations.Nullable;

/** The way of a failure: unwrap, filters, rules, report, render. */
public record Pipeline(
    Unwrapper unwrapper,
    FilterChain filters,
    Rules rules,
    Reporter reporter,
    Renderer renderer,
    boolean escape) {

  /** {@code mapped} is whether the runtime has already looked for a mapper for {@code thrown}. */
  Decision answer(Throwable thrown, boolean mapped, Request request) {
    Unwrapped found = unwrapper.unwrap(thrown, mapped, request);
    if (found.answer() != null) {
      return new Decision(Reply.of(found.answer()), null, null);
    } else if (found.mapperThrew() != null) {
      return mapperFailed(found.mapperThrew(), found.exception(), request);
    }
    return decide(found.exception(), request);
  }

  Decision decide(Throwable exception, Request request) {
    FailureContext context = reporter.begin(request);
    FilterResult filtered =
        filters.run(exception, request, reporter.brokenFilters(context, exception));
    boolean late = request.isCommitted();
    Verdict verdict;
    if (late) {
      verdict = rules.applyLate(filtered.exception(), request, context.language());
    } else if (filtered.response() != null) {
      verdict = Verdict.of(filtered.response());
    } else {
      verdict = rules.apply(filtered.exception(), request, context.language());
    }
    boolean answered = !late && filtered.response() != null;
    Failure failure = reporter.report(context, verdict, filtered, answered, request);
    return Decision.of(verdict, failure, escape && !late && failure.unexpected());
  }

  /** What an exception mapper throws is a 500, whatever it is (Jakarta REST 3.1, section 4.4). */
  Decision mapperFailed(Throwable thrown, Throwable given, Request request) {
    Verdict verdict = Verdict.unexpected("thrown by an exception mapper");
    return Decision.of(
        verdict, reporter.report(verdict, FilterResult.unfiltered(given, thrown), request), false);
  }

  /** What the rules make of an exception. Nobody is asked or told. */
  Problem preview(Throwable thrown, Request request) {
    return rules.apply(unwrapper.innermost(thrown, request), request, Language.NONE).problem();
  }

  /** The last step comes after the application's response filters, which may change the reply. */
  Rendered render(Reply reply, @Nullable Failure failure, Request request) {
    return renderer.render(reply, failure, request);
  }
}
