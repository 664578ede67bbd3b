package dev.catchment.internal.render;

import dev.catchment.Problem;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.StatusPhrases;
import dev.catchment.internal.support.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a problem the application's texts for its code: {@code title.<code>} and {@code
 * detail.<code>}, with each {@code {name}} replaced by that member.
 */
public record CodeTexts(PlainValues values, Consumer<String> warnings) {

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}\\s]+)}");

  /**
   * {@code withIds} adds the members that a text may name but the verdict still lacks, such as
   * {@code errorId}.
   */
  public Verdict apply(Verdict verdict, Language language, UnaryOperator<Problem> withIds) {
    Problem problem = verdict.problem();
    String code = problem.code().orElse(null);
    if (code == null) {
      return verdict;
    }
    String titleKey = "title." + code;
    String detailKey = "detail." + code;
    if (language.has(titleKey) && replacesTitle(verdict, titleKey, language)) {
      problem =
          fill(titleKey, language, withIds.apply(problem)).map(problem::withTitle).orElse(problem);
    }
    Optional<String> detail =
        language.has(detailKey) && replacesDetail(verdict, detailKey, language)
            ? fill(detailKey, language, withIds.apply(problem))
            : Optional.empty();
    return detail.isPresent()
        ? verdict.withProblem(problem.withDetail(detail.get()), detailKey)
        : verdict.withProblem(problem, verdict.detailKey());
  }

  /** A problem that the application has built keeps the title that it was given. */
  private static boolean replacesTitle(Verdict verdict, String key, Language language) {
    int status = verdict.problem().status();
    return verdict.hasDeclaredCode()
        || (verdict.problem().title().equals(StatusPhrases.of(status))
            && !displacesTranslation(language.localeOf(key), language.localeOfTitle(status)));
  }

  /** A problem that the application has built keeps the detail that it was given. */
  private static boolean replacesDetail(Verdict verdict, String key, Language language) {
    String builtIn = verdict.detailKey();
    return builtIn == null
        ? verdict.hasDeclaredCode() || verdict.problem().detail().isEmpty()
        : !displacesTranslation(language.localeOf(key), language.localeOf(builtIn));
  }

  /** As with any other key, the application's English does not override Catchment's German. */
  private static boolean displacesTranslation(Locale own, Locale builtIn) {
    return own.equals(Locale.ENGLISH) && !builtIn.equals(Locale.ENGLISH);
  }

  /** Empty if the text names a member that is not sent. */
  private Optional<String> fill(String key, Language language, Problem problem) {
    Map<String, @Nullable Object> members =
        PlainValues.membersOf(
            problem, values.extensionsOf(problem, (loggedWhenWritten, thrown) -> {}));
    Matcher placeholder = PLACEHOLDER.matcher(language.text(key));
    StringBuilder text = new StringBuilder();
    while (placeholder.find()) {
      Object value = members.get(placeholder.group(1));
      if (value == null) {
        warnings.accept(
            "The text "
                + key
                + " in CatchmentMessages is not used for a reply that lacks the member "
                + placeholder.group()
                + ".");
        return Optional.empty();
      }
      placeholder.appendReplacement(text, Matcher.quoteReplacement(PlainText.inline(value)));
    }
    return Optional.of(Text.cut(placeholder.appendTail(text).toString(), Text.LIMIT));
  }
}
