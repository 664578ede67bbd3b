package dev.catchment.internal.request;

import dev.catchment.internal.support.text.Text;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a {@code @Path}, as section 3.7.3 of Jakarta REST matches it. */
public record PathTemplate(String regex, int literals, int variables, int ownExpressions) {
  /** Those that a runtime prefers come first. */
  public static final Comparator<PathTemplate> PREFERRED =
      Comparator.comparingInt(PathTemplate::literals)
          .thenComparingInt(PathTemplate::variables)
          .thenComparingInt(PathTemplate::ownExpressions)
          .reversed();

  private static final Pattern VARIABLE =
      Pattern.compile("\\{[^:{}]+(?::((?:[^{}]|\\{[^{}]*})*))?}");

  public static PathTemplate of(String value) {
    String template = ("/" + value).replaceFirst("^/+", "/").replaceFirst("/$", "");
    StringBuilder regex = new StringBuilder();
    int literals = 0;
    int variables = 0;
    int own = 0;
    int end = 0;
    for (Matcher variable = VARIABLE.matcher(template); variable.find(); end = variable.end()) {
      String expression = variable.group(1);
      regex.append(literal(template.substring(end, variable.start())));
      regex.append("(?:").append(expression == null ? "[^/]+?" : expression.strip()).append(')');
      literals += variable.start() - end;
      variables++;
      own += expression == null ? 0 : 1;
    }
    regex.append(literal(template.substring(end)));
    return new PathTemplate(regex.toString(), literals + template.length() - end, variables, own);
  }

  /** The template as OpenAPI writes it: {@code orders/{id: .+}/} becomes {@code /orders/{id}}. */
  public static String plain(String value) {
    String named =
        VARIABLE
            .matcher(value)
            .replaceAll(
                variable ->
                    Matcher.quoteReplacement(
                        "{" + variable.group().split("[{:}]", -1)[1].strip() + "}"));
    return ("/" + named).replaceAll("/+", "/").replaceFirst("/$", "");
  }

  /**
   * Whether this matches the path or one below it. A locator's template also matches whatever is
   * below its own.
   */
  public boolean matchesAtOrBelow(String path, boolean locator) {
    Pattern pattern = Pattern.compile(regex + (locator ? "(/.*)?" : "/?"));
    Matcher below = pattern.matcher(path + "/");
    return below.matches() || below.hitEnd();
  }

  /**
   * A path as templates are matched against it: with its first slash, and without matrix
   * parameters.
   */
  public static String matchable(String path) {
    return ("/" + path).replaceFirst("^//", "/").replaceAll(";[^/]*", "");
  }

  private static String literal(String text) {
    return text.isEmpty() ? "" : Pattern.quote(Text.uri(text, RequestTarget.PATH_CHARACTERS));
  }

  /**
   * What is left of an encoded path after this, without a lone slash. Empty if it does not match.
   */
  public Optional<String> rest(String path) {
    Matcher matcher = Pattern.compile(regex + "(/.*)?").matcher(path);
    return matcher.matches()
        ? Optional.of(
            Objects.toString(matcher.group(matcher.groupCount()), "").replaceFirst("^/$", ""))
        : Optional.empty();
  }
}
