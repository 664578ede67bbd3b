package dev.catchment.internal.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.ErrorDetail;
import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Jersey in process, beside a CDI container and without servlets. */
class CdiTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @RequestScoped
  public static class Turns {
    private final List<String> names = new ArrayList<>();

    String add(String name) {
      names.add(name);
      return String.join(" ", names);
    }
  }

  @Dependent
  @Priority(1)
  public static class Early implements ExceptionFilter<Exception> {
    @Inject Turns turns;

    @Override
    public Response process(ExceptionSource<Exception> source) {
      turns.add("early");
      throw new RethrowException();
    }
  }

  @ApplicationScoped
  public static class Late implements ExceptionFilter<IOException> {
    @Inject Turns turns;

    @Override
    public Response process(ExceptionSource<IOException> source) {
      return Problem.of(409).withDetail(turns.add("late")).toResponse();
    }
  }

  @ApplicationScoped
  public static class Alerts implements ErrorListener {
    private static final System.Logger LOG = System.getLogger("dev.catchment.alerts");

    @Override
    public void onError(ErrorDetail error) {
      if (error.unexpected()) {
        LOG.log(
            System.Logger.Level.ERROR,
            "Alert " + error.errorId(),
            error.safeException().orElse(null));
      }
    }
  }

  @Test
  void beansAreFoundAndEachFailureHasARequestScope() throws Exception {
    SeContainerInitializer beans =
        SeContainerInitializer.newInstance()
            .disableDiscovery()
            .addBeanClasses(Turns.class, Early.class, Late.class, Alerts.class);
    try (SeContainer container = beans.initialize();
        InProcess app = new InProcess()) {
      assertThat(container.isRunning()).isTrue();
      app.call("throw/checked").get().isProblem(409, "'detail':'early late'");
      app.call("stage/checked").get().isProblem(409, "'detail':'early late'");
      String id = app.call("throw/runtime").get().isUnexpected().errorId();
      assertThat(log.with(id))
          .filteredOn(record -> record.startsWith("SEVERE"))
          .singleElement()
          .asString()
          .startsWith("SEVERE Alert " + id);
    }
  }
}
