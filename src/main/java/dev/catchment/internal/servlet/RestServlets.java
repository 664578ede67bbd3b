package dev.catchment.internal.servlet;

import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Types;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Registration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the requests that go to a Jakarta REST runtime, before it has seen them. */
final class RestServlets {
  private static final Set<String> RUNTIMES =
      Set.of(
          Jersey.PACKAGE + "servlet.ServletContainer",
          Resteasy.PACKAGE + "plugins.server.servlet.HttpServletDispatcher",
          Resteasy.PACKAGE + "plugins.server.servlet.FilterDispatcher",
          Cxf.PACKAGE + "jaxrs.servlet.CXFNonSpringJaxrsServlet",
          "com.ibm.websphere.jaxrs.server.IBMRestServlet");

  private final Set<String> servlets;
  private final Set<String> filteredServlets = new HashSet<>();
  private final List<String> filteredUrls = new ArrayList<>();

  /** The context has to have started: a runtime registers itself while it does. */
  RestServlets(ServletContext context) {
    servlets =
        context.getServletRegistrations().values().stream()
            .filter(servlet -> isRuntime(servlet, context))
            .map(Registration::getName)
            .collect(Collectors.toSet());
    for (FilterRegistration filter : context.getFilterRegistrations().values()) {
      if (isRuntime(filter, context)) {
        filteredServlets.addAll(filter.getServletNameMappings());
        filteredUrls.addAll(filter.getUrlPatternMappings());
      }
    }
  }

  private static boolean isRuntime(Registration registration, ServletContext context) {
    return Types.load(String.valueOf(registration.getClassName()), context.getClassLoader())
        .stream()
        .flatMap(type -> Types.hierarchy(type).stream())
        .anyMatch(type -> RUNTIMES.contains(type.getName()));
  }

  boolean serves(HttpServletRequest request) {
    return servlets.contains(servletOf(request));
  }

  /** A runtime that is installed as a filter may answer the request, or pass it on. */
  boolean mayServe(HttpServletRequest request) {
    if (filteredServlets.isEmpty() && filteredUrls.isEmpty()) {
      return false;
    }
    String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
    return filteredServlets.contains(servletOf(request))
        || filteredUrls.stream().anyMatch(pattern -> matches(pattern, path));
  }

  private static boolean matches(String pattern, String path) {
    if (pattern.endsWith("/*")) {
      return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
    }
    return pattern.startsWith("*.") ? path.endsWith(pattern.substring(1)) : path.equals(pattern);
  }

  private static String servletOf(HttpServletRequest request) {
    HttpServletMapping mapping = request.getHttpServletMapping();
    return mapping == null ? "" : String.valueOf(mapping.getServletName());
  }
}
