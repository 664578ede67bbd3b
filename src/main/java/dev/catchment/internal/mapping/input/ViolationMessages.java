package dev.catchment.internal.mapping.input;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Writes a violation's message again in the client's language; the server used its own. */
final class ViolationMessages {
  private static final ResourceBundle.Control NO_FALLBACK =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_DEFAULT);

  private final ClassLoader loader;
  private volatile @Nullable MessageInterpolator interpolator;

  ViolationMessages(ClassLoader loader) {
    this.loader = loader;
  }

  String of(ConstraintViolation<?> violation, Locale locale) {
    String template = violation.getMessageTemplate();
    String original = violation.getMessage();
    // A template that a validator put together may hold the client's text, which must never be
    // evaluated as an expression.
    if (!template.contains("{")
        || !template.equals(violation.getConstraintDescriptor().getMessageTemplate())) {
      return original;
    }
    try {
      String message =
          interpolator().interpolate(template, new Facts(violation), served(template, locale));
      // A brace that is left is a parameter which only the validator knew.
      return message.contains("{") && !original.contains("{") ? original : message;
    } catch (RuntimeException e) {
      return original;
    }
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
    try {
      ResourceBundle own =
          ResourceBundle.getBundle("ValidationMessages", wanted, loader, NO_FALLBACK);
      return own.keySet().stream().anyMatch(key -> template.contains("{" + key + "}"))
          ? own.getLocale()
          : wanted;
    } catch (MissingResourceException noBundle) {
      return wanted;
    }
  }

  private record Facts(ConstraintViolation<?> violation) implements MessageInterpolator.Context {
    @Override
    public ConstraintDescriptor<?> getConstraintDescriptor() {
      return violation.getConstraintDescriptor();
    }

    @Override
    public Object getValidatedValue() {
      return violation.getInvalidValue();
    }

    @Override
    public <T> T unwrap(Class<T> type) {
      throw new ValidationException("Not a " + type.getName());
    }
  }
}
