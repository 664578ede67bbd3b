package dev.catchment.internal.core.filters;

import dev.catchment.ExceptionFilter;
import dev.catchment.HttpError;
import dev.catchment.HttpStatus;
import dev.catchment.RethrowException;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.unwrap.Wrappers;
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
          .thenComparingInt(link -> -depth(link.type()))
          .thenComparing(link -> link.owner().getName());

  private final List<RegisteredFilter> links;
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
    this.links =
        Stream.concat(beans.stream().sorted(BEAN_ORDER), registered.stream())
            .sorted(Comparator.comparingInt(RegisteredFilter::priority))
            .toList();
    this.wrappers = wrappers;
    this.alsoKnownAs = alsoKnownAs;
  }

  public List<RegisteredFilter> links() {
    return links;
  }

  public FilterResult run(
      Throwable original, Request request, BiConsumer<String, Throwable> broken) {
    Throwable exception = original;
    List<Class<?>> passed = new ArrayList<>();
    List<Throwable> known = links.isEmpty() ? List.of() : alsoKnownAs.apply(exception);
    for (int i = next(known, -1); i < links.size(); i = next(known, i)) {
      RegisteredFilter link = links.get(i);
      Throwable seen = (Throwable) Causes.first(known, link.type()).orElseThrow();
      try {
        if (!link.appliesTo(request)) {
          continue;
        }
        Response response = call(link, seen, request);
        return new FilterResult(original, exception, passed, link.owner(), response);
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
          broken.accept("The filter " + link.owner().getName(), thrown);
        }
        passed.add(link.owner());
      }
    }
    return new FilterResult(original, exception, passed, null, null);
  }

  @SuppressWarnings("unchecked") // the exception is of the link's type
  private static Response call(RegisteredFilter link, Throwable exception, Request request)
      throws Exception {
    ExceptionFilter<Throwable> filter = (ExceptionFilter<Throwable>) link.filter();
    Response response = filter.process(new Source(exception, request));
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
    int next = links.size();
    for (Throwable exception : exceptions) {
      for (int position : positionsByType.computeIfAbsent(exception.getClass(), this::positions)) {
        next = position > last ? Math.min(next, position) : next;
      }
    }
    return next;
  }

  private int[] positions(Class<?> type) {
    return IntStream.range(0, links.size())
        .filter(i -> links.get(i).type().isAssignableFrom(type))
        .toArray();
  }

  private static int depth(@Nullable Class<?> type) {
    return type == null ? 0 : 1 + depth(type.getSuperclass());
  }
}
