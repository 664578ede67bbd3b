package dev.catchment.internal.validation;

import dev.catchment.internal.spi.Catalog;
import dev.catchment.internal.spi.DelegatingMapper;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendor;
import dev.catchment.internal.support.reflect.Types;
import jakarta.validation.ValidationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

/** Jakarta Validation's exceptions. This is the one class here that loads without that API. */
public final class BeanValidation implements Vendor {
  private static final String VIOLATIONS = "jakarta.validation.ConstraintViolationException";

  public static boolean isPresent() {
    return Types.isPresent(VIOLATIONS);
  }

  @Override
  public void describe(Catalog catalog) {
    catalog.add(Meaning.VIOLATIONS, VIOLATIONS);
    catalog.add(Meaning.QUOTES_INPUT, VIOLATIONS);
    catalog.add(
        Meaning.NAMES_CODE,
        "jakarta.validation.ConstraintDeclarationException",
        "jakarta.validation.ConstraintDefinitionException",
        "jakarta.validation.GroupDefinitionException");
  }

  @Override
  public List<DelegatingMapper<?>> mappers(Function<Throwable, Response> replies) {
    return isPresent() ? List.of(new Mapper(replies)) : List.of();
  }

  /**
   * Takes validation from the servers' own mappers, which leak values. On Payara that needs the
   * default priority, which could also beat the application's mapper. So it is not scanned.
   */
  public static final class Mapper extends DelegatingMapper<ValidationException> {
    Mapper(Function<Throwable, Response> replies) {
      super(replies);
    }
  }
}
