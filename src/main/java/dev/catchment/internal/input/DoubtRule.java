package dev.catchment.internal.input;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.support.text.Language;
import java.util.Optional;

/**
 * Another rule for bad input, with a visible record where an exception in doubt lies behind the
 * 4xx: that may be a bug as well.
 */
public record DoubtRule(Rule rule, InputBlame blame) implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    return rule.apply(exception, request, language)
        .map(
            verdict ->
                verdict.explained(
                    bare ->
                        blame
                            .thrownByApplication(exception)
                            .filter(own -> !blame.isRefusal(own) && blame.isInDoubt(own, request))
                            .map(own -> bare.noting("the value counts as refused by", own))
                            .orElse(bare)));
  }
}
