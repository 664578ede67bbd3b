package dev.catchment.apps.choices;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.util.Locale;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;

/** Validation messages that are the application's. */
@Path("validated")
@RequestScoped
@Consumes("application/json")
public class Validated {
  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = LimitCheck.class)
  public @interface Limited {
    String message() default "{shop.limit}";

    int max() default 0;

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class LimitCheck implements ConstraintValidator<Limited, Integer> {
    @Override
    public boolean isValid(Integer value, ConstraintValidatorContext context) {
      context.unwrap(HibernateConstraintValidatorContext.class).addMessageParameter("max", 50);
      return value <= 50;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = OrderCheck.class)
  public @interface Ordered {
    String message() default "{shop.ordered}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class OrderCheck implements ConstraintValidator<Ordered, Stay> {
    @Override
    public boolean isValid(Stay stay, ConstraintValidatorContext context) {
      return stay.from <= 9;
    }
  }

  @Ordered
  public static class Stay {
    @Limited public int guests;

    @Size(max = 2, message = "{shop.short}")
    public String note;

    @DecimalMin("1")
    public BigDecimal price;

    public int from;

    public int getFrom() {
      return from;
    }
  }

  /** Named in validation.xml. */
  public static class OwnInterpolator implements MessageInterpolator {
    @Override
    public String interpolate(String template, MessageInterpolator.Context context) {
      return "own";
    }

    @Override
    public String interpolate(String template, MessageInterpolator.Context context, Locale locale) {
      return "own in " + locale.getLanguage();
    }
  }

  @POST
  public void book(@Valid Stay stay) {}
}
