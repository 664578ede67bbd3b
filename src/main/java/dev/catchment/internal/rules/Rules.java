package dev.catchment.internal.rules;

import dev.catchment.HttpError;
import dev.catchment.Problem;
import dev.catchment.internal.config.ByClass;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.text.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The default mapping. The first rule that knows an exception decides, in the order of {@code
 * Wiring.rules}.
 */
public record Rules(List<Rule> rules, ByClass<Integer> statuses) {

  public Verdict apply(Throwable exception, Request request, Language language) {
    Optional<Verdict> byRule = byRule(exception, request, language);
    Integer status = statuses.find(exception).orElse(null);
    if (status == null) {
      return byRule.orElseGet(() -> Verdict.unexpected(""));
    }
    return byRule
        .map(verdict -> withStatus(verdict, status, exception))
        .orElseGet(() -> Verdict.of(Problem.of(status)));
  }

  /** Whether a setting or a rule has something to say, other than where a value is wrong. */
  public boolean knows(Throwable exception, Request request) {
    return statuses.find(exception).isPresent()
        || (!Violations.areIn(exception) && byRule(exception, request, Language.NONE).isPresent());
  }

  private Optional<Verdict> byRule(Throwable exception, Request request, Language language) {
    try {
      for (Rule rule : rules) {
        Optional<Verdict> verdict = rule.apply(exception, request, language);
        if (verdict.isPresent()) {
          return verdict;
        }
      }
      return Optional.empty();
    } catch (Throwable brokenException) {
      return Optional.of(Verdict.unexpected("").withNoteAbout("mapping it threw", brokenException));
    }
  }

  /**
   * A setting hides the message. It keeps the headers, the code of a failure that is no bug, and
   * what Catchment has found to fix in the request.
   */
  private static Verdict withStatus(Verdict verdict, int status, Throwable exception) {
    boolean found =
        !(exception instanceof HttpError) && verdict.problem().status() < 500 && status < 500;
    Problem problem = Problem.of(status).with(found ? verdict.problem().extensions() : Map.of());
    Optional<String> code =
        verdict.problem().code().filter(any -> verdict.severity() != Severity.UNEXPECTED);
    Verdict changed =
        Verdict.of(code.isPresent() ? problem.with("code", code.get()) : problem)
            .withHeaders(verdict.headers());
    boolean hidesBug = status < 500 && verdict.severity() == Severity.UNEXPECTED;
    return changed.logged(hidesBug ? Severity.NOTABLE : changed.severity(), verdict.note());
  }
}
