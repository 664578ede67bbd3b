package dev.catchment.internal.mapping;

import dev.catchment.Problem;
import dev.catchment.internal.chain.FilterChain;
import dev.catchment.internal.mapping.database.DatabaseRule;
import dev.catchment.internal.mapping.database.Diagnosis;
import dev.catchment.internal.mapping.input.BadParameterRule;
import dev.catchment.internal.mapping.input.BadUriRule;
import dev.catchment.internal.mapping.input.MissingBodyRule;
import dev.catchment.internal.mapping.input.UnreadableInput;
import dev.catchment.internal.mapping.input.UnreadableInputRule;
import dev.catchment.internal.mapping.input.ValidationRule;
import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.settings.Settings;
import dev.catchment.internal.text.Language;
import dev.catchment.internal.unwrap.Causes;
import dev.catchment.internal.vendor.Ownership;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules in their order. The first that knows an exception decides. */
public final class DefaultMapping {
  private final List<Rule> rules = new ArrayList<>();

  public DefaultMapping(Settings settings, Ownership ownership, ClassLoader loader) {
    rules.add(
        (exception, request, language) ->
            settings.statuses().find(exception).map(status -> Verdict.of(Problem.of(status))));
    rules.add(new HttpErrorRule());
    // These four take the WebApplicationExceptions that do not mean what they say.
    rules.add(new UpstreamRule());
    rules.add(new BadParameterRule(settings.badParameterStatus()));
    rules.add(new UnreadableInputRule());
    rules.add(new AccessDeniedRule(ownership));
    rules.add(new WebApplicationRule(ownership));
    rules.add(new BadUriRule());
    rules.add(new MissingBodyRule());
    if (Types.isPresent("jakarta.validation.ConstraintViolationException")) {
      rules.add(new ValidationRule(ownership, loader));
    }
    rules.add(new DatabaseRule(settings));
  }

  public Verdict map(Throwable exception, Request request, Language language) {
    try {
      for (Rule rule : rules) {
        Optional<Verdict> verdict = rule.apply(exception, request, language);
        if (verdict.isPresent()) {
          return verdict.get();
        }
      }
      return Verdict.unexpected("");
    } catch (Throwable brokenException) {
      return Verdict.unexpected("mapping it threw " + Causes.describe(brokenException));
    }
  }

  /**
   * The exception, and what else a filter may know it as: the parser's exceptions for unreadable
   * input, and the DatabaseFailure and SQLException behind one that has no status of its own.
   */
  public static List<Throwable> aspects(Throwable exception) {
    if (exception instanceof UnreadableInput) {
      return Causes.of(exception);
    }
    List<Throwable> aspects = new ArrayList<>(List.of(exception));
    if (!FilterChain.hasOwnStatus(exception)) {
      Diagnosis.of(exception).ifPresent(diagnosis -> aspects.addAll(diagnosis.exceptions()));
    }
    return aspects;
  }
}
