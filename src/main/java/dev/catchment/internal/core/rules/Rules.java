package dev.catchment.internal.core.rules;

import dev.catchment.Problem;
import dev.catchment.internal.core.filters.FilterChain;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Verdict.Severity;
import dev.catchment.internal.core.rules.database.DatabaseRule;
import dev.catchment.internal.core.rules.database.Diagnosis;
import dev.catchment.internal.core.rules.input.BadParameterRule;
import dev.catchment.internal.core.rules.input.BadUriRule;
import dev.catchment.internal.core.rules.input.InputBlame;
import dev.catchment.internal.core.rules.input.MissingBodyRule;
import dev.catchment.internal.core.rules.input.UnreadableInput;
import dev.catchment.internal.core.rules.input.UnreadableInputRule;
import dev.catchment.internal.core.rules.input.UploadRule;
import dev.catchment.internal.core.rules.input.ValidationRule;
import dev.catchment.internal.core.settings.ByClass;
import dev.catchment.internal.core.settings.Settings;
import dev.catchment.internal.core.unwrap.Causes;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.vendor.ApplicationCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules in their order. The first that knows an exception decides. */
public final class Rules {
  private static final String VIOLATIONS = "jakarta.validation.ConstraintViolationException";

  private final List<Rule> rules = new ArrayList<>();
  private final ByClass<Integer> statuses;
  private final InputBlame blame;

  public Rules(Settings settings, ApplicationCode applicationCode, ClassLoader loader) {
    statuses = settings.statuses();
    blame = new InputBlame(applicationCode);
    rules.add(new HttpErrorRule());
    // These take the WebApplicationExceptions that do not mean what they say.
    rules.add(new UpstreamRule());
    rules.add(new BadParameterRule(settings.badParameterStatus()));
    rules.add(new UploadRule());
    rules.add(new UnreadableInputRule());
    rules.add(new AccessDeniedRule(applicationCode));
    rules.add(new WebApplicationRule(applicationCode));
    rules.add(new BadUriRule());
    rules.add(new MissingBodyRule());
    if (Types.isPresent(VIOLATIONS)) {
      rules.add(new ValidationRule(applicationCode, loader));
    }
    rules.add(new OverloadRule());
    rules.add(new DatabaseRule(settings, applicationCode));
  }

  public Verdict map(Throwable exception, Request request, Language language) {
    Verdict verdict = byRule(exception, request, language).orElseGet(() -> Verdict.unexpected(""));
    return statuses.find(exception).map(status -> withStatus(verdict, status)).orElse(verdict);
  }

  /** Whether a setting or a rule has something to say, other than where a value is wrong. */
  public boolean knows(Throwable exception, Request request, Language language) {
    return statuses.find(exception).isPresent()
        || (!Types.isA(exception, Set.of(VIOLATIONS))
            && byRule(exception, request, language).isPresent());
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
      StackTraceElement[] frames = Causes.frames(brokenException);
      String place = frames.length == 0 ? "" : " at " + frames[0];
      return Optional.of(
          Verdict.unexpected("mapping it threw " + brokenException.getClass().getName() + place));
    }
  }

  /** A setting hides the message. What Catchment has found to fix in the request is kept. */
  private static Verdict withStatus(Verdict verdict, int status) {
    Map<String, @Nullable Object> errors = new LinkedHashMap<>(verdict.problem().extensions());
    errors
        .keySet()
        .retainAll(
            verdict.note().isEmpty() || status >= 500 ? Set.of() : Set.of("errors", "errorsTotal"));
    Verdict changed = Verdict.of(Problem.of(status).with(errors));
    boolean hidesBug =
        status < 500 && verdict.severity() == Severity.UNEXPECTED && !verdict.note().isEmpty();
    return changed.logged(hidesBug ? Severity.NOTABLE : changed.severity(), verdict.note());
  }

  public InputBlame inputBlame() {
    return blame;
  }

  /**
   * The exception, and what else a filter may know it as: the parser's exceptions for unreadable
   * input, a converter's for a bad parameter, and the DatabaseFailure and SQLException behind one
   * that has no status of its own.
   */
  public List<Throwable> alsoKnownAs(Throwable exception) {
    if (exception instanceof UnreadableInput) {
      return Causes.of(exception);
    }
    List<Throwable> alsoKnownAs = new ArrayList<>(List.of(exception));
    if (BadParameterRule.parameterOf(exception).isPresent()) {
      blame.thrownByApplication(exception).ifPresent(alsoKnownAs::add);
    } else if (!FilterChain.hasOwnStatus(exception)) {
      Diagnosis.of(exception).ifPresent(diagnosis -> alsoKnownAs.addAll(diagnosis.exceptions()));
    }
    return alsoKnownAs;
  }
}
