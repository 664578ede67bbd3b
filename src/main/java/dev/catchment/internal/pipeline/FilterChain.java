package dev.catchment.internal.pipeline;

import dev.catchment.ExceptionFilter;
import dev.catchment.HttpError;
import dev.catchment.HttpStatus;
import dev.catchment.RethrowException;
import dev.catchment.internal.failure.FilterResult;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers an exception to each filter for its type, in order, until one answers. */
public final class FilterChain {
  private static final Comparator<RegisteredFilter> BEAN_ORDER =
      Comparator.comparingInt(RegisteredFilter::priority)
          .thenComparingInt(filter -> -depth(filter.type()))
          .thenComparing(filter -> filter.owner().getName());

  private final List<RegisteredFilter> filters;
  private final Wrappers wrappers;
  private final Function<Throwable, List<Throwable>> alsoKnownAs;

  /** So that a failure costs the same however many filters there are for other types. */
  private final Map<Class<?>, int[]> positionsByType = new ConcurrentHashMap<>();

  /**
   * Orders the filters.
   *
   * @param alsoKnownAs the exception and what else a filter may know it as, such as its
   *     SQLException
   */
  public FilterChain(
      List<RegisteredFilter> beans,
      List<RegisteredFilter> registered,
      Wrappers wrappers,
      Function<Throwable, List<Throwable>> alsoKnownAs) {
    this.filters =
        Stream.concat(beans.stream().sorted(BEAN_ORDER), registered.stream())
            .sorted(Comparator.comparingInt(RegisteredFilter::priority))
            .toList();
    this.wrappers = wrappers;
    this.alsoKnownAs = alsoKnownAs;
  }

  public List<RegisteredFilter> filters() {
    return filters;
  }

  public FilterResult run(
      Throwable original, Request request, BiConsumer<String, Throwable> broken) {
    Throwable exception = original;
    List<Class<?>> passed = new ArrayList<>();
    List<Throwable> known = filters.isEmpty() ? List.of() : alsoKnownAs.apply(exception);
    for (int i = next(known, -1); i < filters.size(); i = next(known, i)) {
      RegisteredFilter filter = filters.get(i);
      Throwable seen = (Throwable) Causes.first(known, filter.type()).orElseThrow();
      try {
        if (!filter.appliesTo(request)) {
          continue;
        }
        Response response = call(filter, seen, request);
        return new FilterResult(original, exception, passed, filter.owner(), response);
      } catch (Throwable thrown) {
        List<Throwable> layers = wrappers.layers(thrown);
        Throwable next = layers.get(layers.size() - 1);
        boolean same =
            next instanceof RethrowException || next == exception || Causes.contains(layers, seen);
        if (!same
            && (Causes.first(layers, RethrowException.class).isPresent() || hasOwnStatus(next))) {
          exception = next;
          known = alsoKnownAs.apply(exception);
        } else if (!same) {
          broken.accept("The filter " + filter.owner().getName(), thrown);
        }
        passed.add(filter.owner());
      }
    }
    return new FilterResult(original, exception, passed, null, null);
  }

  @SuppressWarnings("unchecked") // the exception is of the filter's type
  private static Response call(RegisteredFilter filter, Throwable exception, Request request)
      throws Exception {
    ExceptionFilter<Throwable> code = (ExceptionFilter<Throwable>) filter.filter();
    Response response = code.process(new DefaultExceptionSource(exception, request));
    return Objects.requireNonNull(response, "It returned null; throw RethrowException to pass");
  }

  /** Whether the exception says what the reply should be. */
  public static boolean hasOwnStatus(Throwable exception) {
    return exception instanceof HttpError
        || exception instanceof WebApplicationException
        || exception.getClass().isAnnotationPresent(HttpStatus.class);
  }

  /** The position of the first filter after {@code last} that sees one of the exceptions. */
  private int next(List<Throwable> exceptions, int last) {
    int next = filters.size();
    for (Throwable exception : exceptions) {
      for (int position : positionsByType.computeIfAbsent(exception.getClass(), this::positions)) {
        next = position > last ? Math.min(next, position) : next;
      }
    }
    return next;
  }

  private int[] positions(Class<?> type) {
    return IntStream.range(0, filters.size())
        .filter(i -> filters.get(i).type().isAssignableFrom(type))
        .toArray();
  }

  private static int depth(@Nullable Class<?> type) {
    return type == null ? 0 : 1 + depth(type.getSuperclass());
  }
}
