package dev.catchment.internal.setup;

import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.servlet.OutermostFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.http.HttpServlet;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts Catchment's servlet filter outside the application's own. */
public final class ServletInitializer implements ServletContainerInitializer {
  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
    War war = new War(context);
    FilterRegistration.Dynamic filter =
        context.addFilter(
            "dev.catchment", new OutermostFilter(war::pipeline, Container.of(context)));
    if (filter == null) {
      return; // the jar is there twice
    }
    filter.setAsyncSupported(true);
    filter.addMappingForUrlPatterns(
        EnumSet.of(DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.ASYNC),
        false,
        "/*");
    context.setAttribute(War.class.getName(), war);
    context.addListener(new Start(war));
    context.addServlet("dev.catchment.start", new Last(war)).setLoadOnStartup(Integer.MAX_VALUE);
  }

  /** By now CDI is up, and an exception still stops the deployment. */
  private record Start(War war) implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      war.pipeline();
    }
  }

  /** Serves no path. Being started last is the only way to hear that the other servlets have. */
  private static final class Last extends HttpServlet {
    private static final long serialVersionUID = 1;
    private final transient War war;

    Last(War war) {
      this.war = war;
    }

    @Override
    public void init() {
      war.checkRegistration();
    }
  }
}
