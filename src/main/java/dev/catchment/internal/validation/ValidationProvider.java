package dev.catchment.internal.validation;

import dev.catchment.internal.spi.Vendor;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import java.util.Optional;

/** An implementation of Jakarta Validation. */
public interface ValidationProvider extends Vendor {
  /** What writes a violation's message again. Empty if that could evaluate the client's text. */
  Optional<MessageInterpolator.Context> contextOf(ConstraintViolation<?> violation);
}
