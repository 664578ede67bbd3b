package dev.catchment.apps.blame;

import dev.catchment.Abort;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.HttpStatus;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.FileNotFoundException;
import java.net.URISyntaxException;
import java.sql.SQLException;
import java.text.ParseException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;

/**
 * What the application's code throws, chosen by the input: a kind, then a colon or a tilde, and any
 * text.
 */
public final class Faults {
  private Faults() {}

  public static class Configured extends RuntimeException {}

  public static class ConfiguredArgument extends IllegalArgumentException {}

  public static class Mapped extends RuntimeException {}

  public static class MappedArgument extends IllegalArgumentException {}

  public static class Filtered extends RuntimeException {}

  public static class FilteredArgument extends IllegalArgumentException {}

  @HttpStatus(410)
  public static class Gone extends Exception {}

  @Provider
  public static class Mapper implements ExceptionMapper<Mapped> {
    @Override
    public Response toResponse(Mapped exception) {
      return Response.status(418).build();
    }
  }

  @Provider
  public static class ArgumentMapper implements ExceptionMapper<MappedArgument> {
    @Override
    public Response toResponse(MappedArgument exception) {
      return Response.status(418).build();
    }
  }

  @ApplicationScoped
  public static class Locked implements ExceptionFilter<Filtered> {
    @Override
    public Response process(ExceptionSource<Filtered> source) {
      return Response.status(423).build();
    }
  }

  @ApplicationScoped
  public static class ArgumentLocked implements ExceptionFilter<FilteredArgument> {
    @Override
    public Response process(ExceptionSource<FilteredArgument> source) {
      return Response.status(423).build();
    }
  }

  public static String raise(String input) {
    String nothing = System.getProperty("no.such.property");
    SQLException outage = new SQLException("Connection refused", "08001");
    return switch (input.replace('~', ':').split(":", -1)[0]) {
      case "argument" -> throw new IllegalArgumentException("Not a code: " + input);
      case "number" -> "" + Integer.parseInt(input);
      case "date" -> LocalDate.parse(input).toString();
      case "old-date" -> throw new RuntimeException(new ParseException(input, 0));
      case "uri" -> throw new RuntimeException(new URISyntaxException(input, "Not a URI"));
      case "violation" -> throw new ConstraintViolationException(input, Set.of());
      case "required" -> Objects.requireNonNull(nothing, input);
      case "web" -> throw new WebApplicationException(409);
      case "abort" -> throw new Abort(422);
      case "checked" -> Faults.<RuntimeException>sneak(new Gone());
      case "outage" -> throw new IllegalStateException("Cannot look up " + input, outage);
      case "outage-argument" -> throw new IllegalArgumentException(input, outage);
      case "overload" -> throw new RejectedExecutionException();
      case "configured" -> throw new Configured();
      case "configured-argument" -> throw new ConfiguredArgument();
      case "mapped" -> throw new Mapped();
      case "mapped-argument" -> throw new MappedArgument();
      case "filtered" -> throw new Filtered();
      case "filtered-argument" -> throw new FilteredArgument();
      case "state" -> throw new IllegalStateException("The code list is not loaded");
      case "quoting" -> throw new IllegalStateException("No list for " + input);
      case "null" -> nothing.strip();
      case "io" -> Faults.<RuntimeException>sneak(new FileNotFoundException("codes.txt"));
      case "error" -> throw new AssertionError("Unreachable");
      case "recursion" -> recurse(input);
      default -> input;
    };
  }

  /** This keeps {@link #raise} cold. In hot code, HotSpot drops the frames of a null pointer. */
  private static String recurse(String input) {
    return input.isEmpty() ? input : recurse(input);
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> String sneak(Throwable checked) throws E {
    throw (E) checked;
  }
}
