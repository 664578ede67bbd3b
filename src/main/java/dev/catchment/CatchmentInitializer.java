package dev.catchment;

import dev.catchment.internal.setup.ServletInitializer;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Installs Catchment's servlet filter in an embedded servlet container that does not run the
 * initializers of its jars, as on Dropwizard. Without that filter, a response that breaks halfway
 * cannot be cut. A WAR and an application on Spring Boot get the filter without this class.
 *
 * <pre>{@code
 * context.addServletContainerInitializer(new CatchmentInitializer());
 * }</pre>
 */
public final class CatchmentInitializer implements ServletContainerInitializer {
  /** Makes an initializer, to be added to a servlet context before it starts. */
  public CatchmentInitializer() {}

  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
    new ServletInitializer().onStartup(classes, context);
  }
}
