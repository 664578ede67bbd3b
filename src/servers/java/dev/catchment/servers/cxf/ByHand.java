package dev.catchment.servers.cxf;

import dev.catchment.Catchment;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.HandlesTypes;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Goes into a WAR, and does there what a team does by hand for CXF, which discovers nothing: a
 * servlet for each application, with its classes, JSON-B, validation and Catchment's feature. It
 * names those by text, since a WAR may lack them.
 */
@HandlesTypes({Application.class, Path.class, Provider.class})
public class ByHand implements ServletContainerInitializer {
  /** A WAR with this file has the jar, and does not register it. */
  public static final String FORGOTTEN = "/WEB-INF/forgotten";

  @Override
  public void onStartup(Set<Class<?>> found, ServletContext context) throws ServletException {
    Set<Class<?>> scanned = new HashSet<>(found == null ? Set.of() : found);
    scanned.removeIf(
        type -> !type.getName().matches("(dev.catchment.apps|org.jboss.as.quickstarts).*"));
    try {
      for (Class<?> type : scanned) {
        ApplicationPath path = type.getAnnotation(ApplicationPath.class);
        if (path != null) {
          Application own = type.asSubclass(Application.class).getConstructor().newInstance();
          Servlet servlet =
              Class.forName("org.apache.cxf.jaxrs.servlet.CXFNonSpringJaxrsServlet")
                  .asSubclass(Servlet.class)
                  .getConstructor(Application.class)
                  .newInstance(completed(own, scanned, context));
          ServletRegistration.Dynamic added = context.addServlet(type.getName(), servlet);
          added.addMapping(("/" + path.value() + "/*").replace("///", "/"));
          added.setInitParameter(
              "jaxrs.invoker", "org.apache.cxf.jaxrs.validation.JAXRSBeanValidationInvoker");
          added.setAsyncSupported(true);
          added.setLoadOnStartup(1);
        }
      }
    } catch (ReflectiveOperationException | IOException e) {
      throw new ServletException(e);
    }
  }

  @SuppressWarnings("deprecation") // the one way to register an instance
  private static Application completed(
      Application own, Set<Class<?>> scanned, ServletContext context)
      throws ReflectiveOperationException, IOException {
    Set<Class<?>> classes = new HashSet<>(own.getClasses());
    if (classes.isEmpty()) {
      scanned.stream()
          .filter(type -> !Application.class.isAssignableFrom(type))
          .forEach(classes::add);
    }
    Set<Object> singletons = new HashSet<>(own.getSingletons());
    if (context.getResource(FORGOTTEN) == null
        && ByHand.class.getResource("/dev/catchment/Catchment.class") != null
        && singletons.stream().noneMatch(Feature.class::isInstance)
        && classes.stream().noneMatch(Feature.class::isAssignableFrom)) {
      singletons.add(Catchment.builder().build());
    }
    if (classes.stream().noneMatch(type -> type.getSimpleName().equals("BundledJackson"))) {
      classes.add(Class.forName("org.apache.johnzon.jaxrs.jsonb.jaxrs.JsonbJaxrsProvider"));
    }

    return new Application() {
      @Override
      public Set<Class<?>> getClasses() {
        return classes;
      }

      @Override
      public Set<Object> getSingletons() {
        return singletons;
      }

      @Override
      public Map<String, Object> getProperties() {
        return own.getProperties();
      }
    };
  }
}
