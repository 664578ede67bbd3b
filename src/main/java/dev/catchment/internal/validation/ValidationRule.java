package dev.catchment.internal.validation;

import dev.catchment.internal.body.BodyMembers;
import dev.catchment.internal.input.ErrorLocation;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Text;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Bean Validation: 400 or 422 if every violation is about the request, and otherwise a bug. */
public final class ValidationRule implements Rule {
  private static final int MAX_ERRORS = 100;
  private static final int MAX_LOGGED = 5;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
  private static final Pattern PACKAGE_OR_PROXY = Pattern.compile("^.*\\.|\\$(Proxy)?\\$.*");

  private record Found(ErrorLocation location, ConstraintViolation<?> violation) {}

  private static final Comparator<Found> ORDER =
      Comparator.comparing(Found::location, ErrorLocation.ORDER)
          .thenComparing(found -> found.violation().getMessageTemplate())
          .thenComparing(found -> found.violation().getMessage());

  private final Map<Class<?>, String> codes = new ConcurrentHashMap<>();
  private final Map<Class<?>, String> beanNames = new ConcurrentHashMap<>();
  private final ViolationLocator.Memory memory;
  private final ApplicationCode applicationCode;
  private final ViolationMessages messages;
  private final Languages languages;
  private final int status;

  public ValidationRule(
      ApplicationCode applicationCode,
      BodyMembers.Memory members,
      ClassLoader loader,
      Languages languages,
      int status) {
    this.languages = languages;
    this.status = status;
    this.memory = new ViolationLocator.Memory(members);
    this.applicationCode = applicationCode;
    this.messages = new ViolationMessages(applicationCode, loader, languages);
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    // A persistence provider wraps the violations that it finds at commit.
    return Causes.first(Causes.of(exception), ConstraintViolationException.class)
        .map(
            found ->
                Objects.requireNonNullElse(
                    found.getConstraintViolations(), Set.<ConstraintViolation<?>>of()))
        .filter(violations -> !violations.isEmpty() || isBareRefusal(exception))
        .map(violations -> verdict(violations, request, language));
  }

  /** When a validator throws, RESTEasy's exception has no violations either, but has a cause. */
  private static boolean isBareRefusal(Throwable exception) {
    return exception instanceof ConstraintViolationException && Causes.cause(exception) == null;
  }

  private Verdict verdict(
      Set<ConstraintViolation<?>> violations, Request request, Language language) {
    for (ConstraintViolation<?> violation : violations) {
      if (isOfReturnValue(violation)) {
        return notAboutRequest(violation);
      }
    }
    return Verdict.of(ProblemCode.VALIDATION_FAILED.problem(status).with("errors", List.of()))
        .explained(bare -> withErrors(bare, violations, request, language));
  }

  private static boolean isOfReturnValue(ConstraintViolation<?> violation) {
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.RETURN_VALUE) {
        return true;
      }
    }
    return false;
  }

  private Verdict notAboutRequest(ConstraintViolation<?> violation) {
    return Verdict.unexpected("not about the request: " + describe(violation));
  }

  /** The search for the places may also show that the client has not sent what is invalid. */
  private Verdict withErrors(
      Verdict bare, Set<ConstraintViolation<?>> violations, Request request, Language language) {
    ViolationLocator places = new ViolationLocator(request, applicationCode, memory);
    Queue<Found> first = new PriorityQueue<>(ORDER.reversed());
    String doubt = "";
    for (ConstraintViolation<?> violation : violations) {
      ErrorLocation location = places.find(violation).orElse(null);
      if (location != null) {
        first.add(new Found(location, violation));
      } else if (places.mayHaveMissed()) {
        // It gets no entry, since its message may be about the server's own data.
        doubt = doubt.isEmpty() ? "; not found in the body: " + describe(violation) : doubt;
      } else {
        return notAboutRequest(violation);
      }
      if (first.size() > MAX_ERRORS) {
        first.remove();
      }
    }
    List<Locale> accepted = languages.accepted(request.header("Accept-Language"));
    Locale locale = messages.choose(accepted, language.locale());
    List<Map<String, Object>> errors = new ArrayList<>();
    StringJoiner logged = new StringJoiner(", ");
    List<Found> listed = new ArrayList<>(first);
    listed.sort(ORDER);
    for (Found found : listed) {
      errors.add(
          found
              .location()
              .toEntry(messages.of(found.violation(), accepted, locale), code(found.violation())));
      if (errors.size() <= MAX_LOGGED) {
        logged.add(describe(found.violation()));
      }
    }
    Verdict verdict = bare.with("errors", errors);

    return (violations.size() > listed.size()
            ? verdict.with("errorsTotal", violations.size())
            : verdict)
        .logged(
            doubt.isEmpty() && !listed.isEmpty() ? Severity.ROUTINE : Severity.NOTABLE,
            "violated: " + logged + doubt);
  }

  /** {@code not-blank} for {@code @NotBlank}, and {@code iban-check} for {@code @IBANCheck}. */
  private String code(ConstraintViolation<?> violation) {
    return codes.computeIfAbsent(
        violation.getConstraintDescriptor().getAnnotation().annotationType(),
        type ->
            BETWEEN_WORDS.matcher(type.getSimpleName()).replaceAll("-").toLowerCase(Locale.ROOT));
  }

  /** For the log, so without the message and the keys of maps, which may be the client's text. */
  private String describe(ConstraintViolation<?> violation) {
    StringBuilder text =
        new StringBuilder(
            beanNames.computeIfAbsent(
                violation.getRootBeanClass(),
                type -> PACKAGE_OR_PROXY.matcher(type.getName()).replaceAll("")));
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.isInIterable()) {
        text.append('[').append(node.getIndex() == null ? "*" : node.getIndex()).append(']');
      }
      if (node.getName() != null) {
        text.append('.').append(node.getName());
      }
    }
    Annotation constraint = violation.getConstraintDescriptor().getAnnotation();
    return Text.cut(text.toString(), 200) + " @" + constraint.annotationType().getSimpleName();
  }
}
