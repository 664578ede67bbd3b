package dev.catchment.apps.operated;

import dev.catchment.Abort;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** An application whose operator has used every setting. */
@Path("bookings")
@RequestScoped
public class Bookings {
  public static class Booking {
    @NotBlank public String name = "Ada";

    @Min(1)
    public int guests = 1;

    @Size(max = 3)
    public String room;

    @IBANCheck public String account;
  }

  @Constraint(validatedBy = {})
  @Size(min = 15)
  @ReportAsSingleViolation
  @Retention(RetentionPolicy.RUNTIME)
  public @interface IBANCheck {
    String message() default "Enter an IBAN";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @POST
  @Consumes("application/json")
  public void book(@Valid Booking booking, @QueryParam("nights") @Max(9) int nights) {}

  @GET
  @Path("busy")
  public void busy() {
    throw new Abort(429).header("Retry-After", "30");
  }

  /** The fields of the record that a call logs, as WildFly's formatters are given them. */
  @GET
  @Path("fields")
  @Produces("text/plain")
  public String fields(@Context Providers providers) {
    Thread caller = Thread.currentThread();
    List<String> seen = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.catchment");
    logger.setFilter(
        record -> {
          if (Thread.currentThread().equals(caller)) {
            seen.add(fieldsOf(record));
          }
          return true;
        });
    try {
      providers.getExceptionMapper(Throwable.class).toResponse(new IllegalStateException());
      logger.info("The next record");
    } finally {
      logger.setFilter(null);
    }
    return String.join("\n", seen);
  }

  private static String fieldsOf(LogRecord record) {
    try {
      return new TreeMap<>((Map<?, ?>) record.getClass().getMethod("getMdcCopy").invoke(record))
          .toString();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Not JBoss LogManager", e);
    }
  }
}
