package dev.catchment.internal.validation;

import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Memo;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a violation's message again in the client's language, as the server may have used its own.
 * A message stays as it is unless Catchment can make that very message itself.
 */
final class ViolationMessages {
  private static final String BUNDLE = "ValidationMessages";
  private static final int MAX_TRIED = 4;
  private static final Pattern TERM = Pattern.compile("(?<![$\\\\])\\{([^{}]+)}");
  private static final ResourceBundle.Control NO_FALLBACK =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_DEFAULT);

  /**
   * All that a translation depends on: the constraint, the message that the server wrote, the
   * client's first language and the language to translate into.
   */
  private record Key(
      ConstraintDescriptor<?> constraint,
      String original,
      @Nullable Locale firstAccepted,
      Locale wanted) {}

  private final Memo<Key, String> translations = new Memo<>(1021);
  private final ApplicationCode applicationCode;
  private final HibernateValidator hibernate = new HibernateValidator();
  private final ClassLoader loader;
  private final Languages languages;

  /** Java would throw for each message. Only the reply's few languages can get here. */
  private final Set<Locale> withoutBundle = ConcurrentHashMap.newKeySet();

  private volatile @Nullable MessageInterpolator interpolator;

  ViolationMessages(ApplicationCode applicationCode, ClassLoader loader, Languages languages) {
    this.languages = languages;
    this.applicationCode = applicationCode;
    this.loader = loader;
  }

  /** The client's first language that is the reply's, or that the application has messages in. */
  Locale choose(List<Locale> accepted, Locale ofReply) {
    for (Locale locale : accepted.subList(0, Math.min(accepted.size(), MAX_TRIED))) {
      if (languages.hasBundle(BUNDLE, locale)) {
        return locale;
      } else if (locale.getLanguage().equals(ofReply.getLanguage())) {
        break;
      }
    }
    return ofReply;
  }

  String of(ConstraintViolation<?> violation, List<Locale> accepted, Locale wanted) {
    String original = violation.getMessage();
    try {
      ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
      // What a validator put together may hold the client's text, which must never be evaluated.
      if (!violation.getMessageTemplate().equals(constraint.getMessageTemplate())
          || hibernate.hasAddedValues(violation)) {
        return original;
      }
      Key key = new Key(constraint, original, accepted.isEmpty() ? null : accepted.get(0), wanted);
      String known = translations.find(key);
      return known == null ? translate(key, violation) : known;
    } catch (RuntimeException e) {
      return original;
    }
  }

  /**
   * A message that may show the rejected value is never remembered, because the next client would
   * get it.
   */
  private String translate(Key key, ConstraintViolation<?> violation) {
    String template = violation.getMessageTemplate();
    String original = key.original();
    if (!hasKeyOfBundle(key.constraint()) || applicationCode.contains(interpolator().getClass())) {
      return original;
    }
    AtomicBoolean personal = new AtomicBoolean();
    MessageInterpolator.Context context = hibernate.contextOf(violation, () -> personal.set(true));
    Function<Locale, String> in = locale -> interpolator().interpolate(template, context, locale);
    String translated = in.apply(served(template, key.wanted()));
    // Payara writes in the server's locale, and WildFly in the first that the client names.
    boolean reproduced =
        translated.equals(original)
            || Stream.concat(Stream.of(Locale.getDefault()), Stream.ofNullable(key.firstAccepted()))
                .map(in)
                .anyMatch(original::equals);
    if (reproduced && !personal.get()) {
      translations.put(key, translated);
    }
    return reproduced ? translated : original;
  }

  private static boolean hasKeyOfBundle(ConstraintDescriptor<?> constraint) {
    return TERM.matcher(constraint.getMessageTemplate())
        .results()
        .anyMatch(term -> !constraint.getAttributes().containsKey(term.group(1)));
  }

  private MessageInterpolator interpolator() {
    MessageInterpolator found = interpolator;
    if (found == null) {
      try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
        found = factory.getMessageInterpolator();
        interpolator = found;
      }
    }
    return found;
  }

  /** For a language that the application's bundle lacks, Java would turn to the server's locale. */
  private Locale served(String template, Locale wanted) {
    if (withoutBundle.contains(wanted)) {
      return wanted;
    }
    try {
      ResourceBundle own = ResourceBundle.getBundle(BUNDLE, wanted, loader, NO_FALLBACK);
      return own.keySet().stream().anyMatch(key -> template.contains("{" + key + "}"))
          ? own.getLocale()
          : wanted;
    } catch (MissingResourceException noBundle) {
      withoutBundle.add(wanted);
      return wanted;
    }
  }
}
