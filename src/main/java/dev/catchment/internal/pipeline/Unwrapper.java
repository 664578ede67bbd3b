package dev.catchment.internal.pipeline;

import dev.catchment.internal.input.InputFailures;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the exception to answer, among those that were put around it. */
public record Unwrapper(
    Wrappers wrappers,
    InputFailures input,
    ApplicationMappers mappers,
    BiConsumer<String, Throwable> warnings) {
  /**
   * The innermost exception, or else the one that a mapper of the application's has taken.
   *
   * @param answer what that mapper returned
   * @param mapperThrew what it threw instead
   */
  public record Unwrapped(
      Throwable exception, @Nullable Response answer, @Nullable Throwable mapperThrew) {}

  /**
   * A runtime looks for the application's mappers only at the outermost, if it has {@code mapped}.
   */
  public Unwrapped unwrap(Throwable thrown, boolean mapped, Request request) {
    List<Throwable> layers = layers(thrown, request);
    for (Throwable layer : layers.subList(mapped ? 1 : 0, layers.size())) {
      if (!Causes.contains(Causes.of(thrown), layer)) {
        continue; // Catchment has made it
      }
      try {
        Optional<Response> answer =
            mappers.find(request, layer.getClass()).map(own -> own.toResponse(layer));
        if (answer.isPresent()) {
          return new Unwrapped(layer, answer.get(), null);
        }
      } catch (Throwable broken) {
        return new Unwrapped(layer, null, broken);
      }
    }
    return new Unwrapped(layers.get(layers.size() - 1), null, null);
  }

  /** The same without asking any mapper. */
  public Throwable innermost(Throwable thrown, Request request) {
    List<Throwable> layers = layers(thrown, request);
    return layers.get(layers.size() - 1);
  }

  private List<Throwable> layers(Throwable thrown, Request request) {
    List<Throwable> layers = new ArrayList<>(wrappers.layers(thrown));
    Throwable inner = layers.get(layers.size() - 1);
    try {
      Throwable resolved = input.resolve(inner, request);
      layers.addAll(resolved == inner ? List.of() : wrappers.layers(resolved));
    } catch (RuntimeException | LinkageError unsure) {
      warnings.accept("A failure could not be told from bad input", unsure);
    }
    return layers;
  }
}
