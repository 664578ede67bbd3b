package dev.catchment.apps.twin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequestAttributeEvent;
import jakarta.servlet.ServletRequestAttributeListener;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The application's servlet filter. Inside the API's paths it also runs the servlet cases. */
@WebFilter(
    value = {"/api/*", "/plain/*", "*.txt", "*.jsp"},
    asyncSupported = true)
public class Observer extends HttpFilter {
  public static final String RETURNED = "the filter returned";

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Journal journal = Journal.of(request);
    try {
      if (request.getRequestURI().contains("/api/case/")) {
        Cases.run(request, response);
      } else if (admits(request, response)) {
        chain.doFilter(request, response);
      }
      if (request.getHeader("X-Later") == null && !request.isAsyncStarted()) {
        journal.note("the filter saw " + response.getStatus());
      }
    } finally {
      journal.note(RETURNED);
    }
  }

  private static boolean admits(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    switch (String.valueOf(request.getHeader("X-Filter"))) {
      case "deny" -> response.sendError(403);
      case "authenticate" -> {
        return request.authenticate(response);
      }
      case "no-cache" -> {
        response.setHeader("Cache-Control", "private, no-cache");
        response.setHeader("Expires", "0");
      }
      case "cache" -> response.setHeader("Cache-Control", "private, max-age=600");
      default -> {}
    }
    return !response.isCommitted();
  }

  /** Hears of the attributes that are not a server's own. */
  @WebListener
  public static class Attributes implements ServletRequestAttributeListener {
    @Override
    public void attributeAdded(ServletRequestAttributeEvent event) {
      if (event.getName().matches("twin.*|.*catchment.exchange")) {
        Journal.of(event.getServletRequest()).note("attribute " + event.getName());
      }
    }
  }
}
