package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.demo.shop.SoldOut;
import dev.catchment.demo.shop.SoldOutFilter;
import dev.catchment.demo.shop.Stock;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.annotation.Priority;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.glassfish.jersey.internal.inject.AbstractBinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Filters and listeners that are registered with Jersey as providers are, as in a JerseyTest. */
class RegisteredExtensionsTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  private static final class Services extends AbstractBinder {
    @Override
    protected void configure() {
      bind(new Stock()).to(Stock.class);
    }
  }

  private static class Counting<E extends Throwable> implements ExceptionFilter<E> {
    private final List<String> turns;

    Counting(List<String> turns) {
      this.turns = turns;
    }

    @Override
    public Response process(ExceptionSource<E> source) {
      turns.add(getClass().getSimpleName());
      throw new RethrowException();
    }
  }

  @Test
  void aClassRunsWithWhatJerseyInjects() throws Exception {
    try (InProcess app = new InProcess(SoldOutFilter.class, new Services())) {
      app.throwing(new SoldOut("A-1")).isProblem(409, "'detail':'Back next week'");
      assertThat(log.with("Catchment is on").get(0)).contains("SoldOutFilter (SoldOut, 100)");
    }
  }

  @Path("count")
  public static class CountingResource implements ErrorListener {
    private int calls;

    @GET
    public String count() {
      return "" + ++calls;
    }

    @Override
    public void onError(ErrorDetail error) {}
  }

  @Test
  void aResourceThatIsAListenerStaysAPlainResource() throws Exception {
    try (InProcess app = new InProcess(CountingResource.class)) {
      app.call("count").get().is(200, "1");
      app.call("count").get().is(200, "1");
      assertThat(log.with(app.throwing(new IOException()).errorId())).hasSize(1);
    }
  }

  @Test
  void theOrderIsThatOfAWarAndNoneRunsTwice() throws Exception {
    List<String> turns = new CopyOnWriteArrayList<>();
    @Priority(1)
    class First extends Counting<Throwable> {
      First() {
        super(turns);
      }
    }
    class General extends Counting<Exception> {
      General() {
        super(turns);
      }
    }
    class Specific extends Counting<IOException> {
      Specific() {
        super(turns);
      }
    }
    Counting<Throwable> inBoth = new Counting<>(turns);
    Feature builder = Catchment.builder().filter(inBoth).build();
    try (InProcess app =
        new InProcess(new General(), inBoth, new Specific(), new First(), builder)) {
      app.throwing(new IOException()).isUnexpected();
      assertThat(turns).containsExactly("First", "Specific", "General", "Counting");
    }
  }

  @Test
  void aListenerHearsOnce() throws Exception {
    List<ErrorDetail> heard = new CopyOnWriteArrayList<>();
    ErrorListener listener = heard::add;
    try (InProcess app = new InProcess(listener)) {
      String id = app.throwing(new IOException()).errorId();
      assertThat(heard).extracting(ErrorDetail::errorId).containsExactly(id);
    }
  }

  @Test
  void aClassThatCannotBeMadeIsLoggedAsBrokenAndTheFailureIsAnswered() throws Exception {
    try (InProcess app = new InProcess(SoldOutFilter.class)) {
      String id = app.throwing(new SoldOut("A-1")).isProblem(410).errorId();
      assertThat(log.with(id)).anyMatch(record -> record.contains("SoldOutFilter failed"));
    }
  }
}
