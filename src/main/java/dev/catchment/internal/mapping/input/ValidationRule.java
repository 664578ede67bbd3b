package dev.catchment.internal.mapping.input;

import dev.catchment.Problem;
import dev.catchment.internal.mapping.Rule;
import dev.catchment.internal.mapping.Verdict;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.text.Language;
import dev.catchment.internal.text.Languages;
import dev.catchment.internal.text.Text;
import dev.catchment.internal.unwrap.Causes;
import dev.catchment.internal.vendor.Ownership;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;

/** Bean Validation: 400 if every violation is about the request, and otherwise a bug. */
public final class ValidationRule implements Rule {
  private static final int MAX_ERRORS = 100;
  private static final Pattern INDEX = Pattern.compile("(?<=/)\\d{1,9}+");

  private record Found(String order, Complaint complaint, ConstraintViolation<?> violation) {}

  private static final Comparator<Found> ORDER =
      Comparator.comparing(Found::order)
          .thenComparing(found -> found.violation().getMessageTemplate())
          .thenComparing(found -> found.violation().getMessage());

  private final ViolationMessages messages;

  public ValidationRule(Ownership ownership, ClassLoader loader) {
    this.messages = new ViolationMessages(ownership, loader);
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    // A persistence provider wraps the violations that it finds at commit.
    return Causes.first(Causes.of(exception), ConstraintViolationException.class)
        .map(ConstraintViolationException::getConstraintViolations)
        .filter(violations -> !violations.isEmpty())
        .map(violations -> verdict(violations, request, language));
  }

  private Verdict verdict(
      Set<ConstraintViolation<?>> violations, Request request, Language language) {
    ViolationPlaces places = new ViolationPlaces(request);
    Queue<Found> first = new PriorityQueue<>(ORDER.reversed());
    for (ConstraintViolation<?> violation : violations) {
      Complaint complaint = places.find(violation).orElse(null);
      if (complaint == null) {
        String what = violation.getPropertyPath() + " " + violation.getMessage();
        return Verdict.unexpected("not about the request: " + Text.cut(what, 500));
      }
      first.add(new Found(order(complaint), complaint, violation));
      if (first.size() > MAX_ERRORS) {
        first.remove();
      }
    }
    List<Locale> accepted = Languages.accepted(request.header("Accept-Language"));
    Locale locale = messages.choose(accepted, language.locale());
    List<Map<String, Object>> errors = new ArrayList<>();
    for (Found found : first.stream().sorted(ORDER).toList()) {
      errors.add(found.complaint().saying(messages.of(found.violation(), accepted, locale)));
    }
    Problem problem = Problem.of(400).with("errors", errors);
    return Verdict.of(
        violations.size() > MAX_ERRORS ? problem.with("errorsTotal", violations.size()) : problem);
  }

  /** Pointers before parameters, and {@code /2} before {@code /10}. */
  private static String order(Complaint complaint) {
    return INDEX
        .matcher(String.join("\0", complaint.place().values().stream().map(v -> "" + v).toList()))
        .replaceAll(index -> index.group().length() + index.group());
  }
}
