package dev.catchment.internal.failure;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the filter chain ended.
 *
 * @param original the exception that went into the chain
 * @param exception the last one to be passed on
 * @param passed the filters that saw it and did not answer
 */
public record FilterResult(
    Throwable original,
    Throwable exception,
    List<Class<?>> passed,
    @Nullable Class<?> answeredBy,
    @Nullable Response response) {
  /** For an exception that no filter is asked about. */
  public static FilterResult unfiltered(Throwable original, Throwable exception) {
    return new FilterResult(original, exception, List.of(), null, null);
  }
}
