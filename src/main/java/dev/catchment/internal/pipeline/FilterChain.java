package dev.catchment.internal.pipeline;

import dev.catchment.ExceptionFilter;
import dev.catchment.RethrowException;
import dev.catchment.internal.database.DatabaseFailures;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.rules.HttpErrorRule;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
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
  private final InputBlame blame;
  private final RestRuntime runtime;
  private final FailureLog log;

  /** So that a failure costs the same however many filters there are for other types. */
  private final Map<Class<?>, int[]> positionsByType = new ConcurrentHashMap<>();

  public FilterChain(
      List<RegisteredFilter> beans,
      List<RegisteredFilter> registered,
      InputBlame blame,
      RestRuntime runtime,
      FailureLog log) {
    this.filters =
        Stream.concat(beans.stream().sorted(BEAN_ORDER), registered.stream())
            .sorted(Comparator.comparingInt(RegisteredFilter::priority))
            .toList();
    this.blame = blame;
    this.runtime = runtime;
    this.log = log;
  }

  public List<RegisteredFilter> filters() {
    return filters;
  }

  /**
   * The answer of a filter, or null. The failure learns which filters passed, and what they passed
   * on.
   */
  @Nullable Response run(Failure failure, DefaultAnswer byDefault, Exchange exchange) {
    Throwable exception = failure.exception().orElseThrow();
    List<Throwable> known = filters.isEmpty() ? List.of() : filterable(exception);
    Response answer = null;
    for (int i = next(known, -1); answer == null && i < filters.size(); i = next(known, i)) {
      RegisteredFilter filter = filters.get(i);
      Throwable seen = (Throwable) Causes.first(known, filter.type()).orElseThrow();
      try {
        if (filter.appliesTo(exchange.request())) {
          answer = call(filter, new DefaultExceptionSource(seen, exception, byDefault, exchange));
          failure.setAnsweredBy(filter.owner());
        }
      } catch (Throwable thrown) {
        List<Throwable> layers = blame.wrappers().layers(thrown);
        Throwable next = layers.get(layers.size() - 1);
        boolean same =
            next instanceof RethrowException || next == exception || Causes.contains(layers, seen);
        if (!same
            && (Causes.first(layers, RethrowException.class).isPresent()
                || HttpErrorRule.hasOwnStatus(next))) {
          exception = next;
          known = filterable(exception);
        } else if (!same) {
          log.broken("The filter " + filter.owner().getName(), thrown, failure);
        }
        failure.addPassed(filter.owner());
        byDefault.forget();
      }
    }
    failure.replaceException(exception);
    return answer;
  }

  /**
   * The exception, and what else a filter may be written for: the parser's exceptions for
   * unreadable input, a converter's for a bad parameter, or the DatabaseFailure and SQLException
   * behind an exception that has no status of its own.
   */
  private List<Throwable> filterable(Throwable exception) {
    if (exception instanceof UnreadableInput) {
      return Causes.of(exception);
    }
    List<Throwable> all = new ArrayList<>(List.of(exception));
    if (runtime.badParameter(exception).isPresent()) {
      blame.thrownByApplication(exception).ifPresent(all::add);
    } else if (!HttpErrorRule.hasOwnStatus(exception)) {
      DatabaseFailures.find(exception).ifPresent(diagnosis -> all.addAll(diagnosis.exceptions()));
    }
    return all;
  }

  @SuppressWarnings("unchecked") // the exception is of the filter's type
  private static Response call(RegisteredFilter filter, DefaultExceptionSource source)
      throws Exception {
    ExceptionFilter<Throwable> code = (ExceptionFilter<Throwable>) filter.filter();
    Response response = code.process(source);
    return Objects.requireNonNull(response, "It returned null; throw RethrowException to pass");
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
