package dev.catchment.bench;

import dev.catchment.Abort;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.core.Response;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a mapper's hand-over to the bytes of the reply, with a log that discards its records. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
public class PipelineBenchmark {
  /** A failure, and a pipeline to send it through. */
  public abstract static class Case {
    private static final Logger LOG = Logger.getLogger("dev.catchment");

    private Direct direct;
    private Throwable thrown;
    private final FakeRequest request =
        new FakeRequest("/shop/api/orders").with("Accept", "application/json");

    void prepare(int filters, Throwable thrown, Object body) {
      LOG.setUseParentHandlers(false);
      RegisteredFilter other =
          RegisteredFilter.of(ArithmeticException.class, source -> Response.ok().build());
      this.direct = Direct.with(Collections.nCopies(filters, other));
      this.thrown = thrown;
      request.body = body;
    }

    Object run() {
      return direct.send(thrown, request);
    }
  }

  @State(Scope.Thread)
  public static class Filters extends Case {
    @Param({"1", "100"})
    public int size;

    @Setup
    public void setUp() {
      prepare(size, new Abort(404), null);
    }
  }

  @State(Scope.Thread)
  public static class Causes extends Case {
    @Param({"1", "8", "64", "640"})
    public int size;

    @Setup
    public void setUp() {
      Throwable cause = null;
      for (int i = 0; i < size; i++) {
        cause = new IllegalStateException("Cause " + i, cause);
      }
      prepare(0, cause, null);
    }
  }

  public record Order(List<@NotBlank String> tags) {}

  @State(Scope.Thread)
  public static class Violations extends Case {
    @Param({"1", "10", "100", "1000"})
    public int size;

    @Setup
    public void setUp() {
      Order order = new Order(Collections.nCopies(size, ""));
      try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
        prepare(0, new ConstraintViolationException(factory.getValidator().validate(order)), order);
      }
    }
  }

  @Benchmark
  public Object abortPastFilters(Filters state) {
    return state.run();
  }

  @Benchmark
  public Object unexpectedWithCauses(Causes state) {
    return state.run();
  }

  @Benchmark
  public Object violations(Violations state) {
    return state.run();
  }
}
