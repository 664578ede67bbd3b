package dev.catchment.hosts.shop;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A servlet filter of a WAR, in which the container parses a form, encodes a text or forwards. */
@WebFilter(
    value = {"/api/forms", "/api/logo", "/api/moved"},
    asyncSupported = true)
public class BeforeTheApi extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request.getRequestURI().endsWith("/logo")) {
      response.setContentType("image/png");
      response.getOutputStream().print("€");
    } else if (request.getRequestURI().endsWith("/moved")) {
      request.getRequestDispatcher("/missing.html").forward(request, response);
    } else {
      response.getWriter().print(request.getParameter("name"));
    }
  }
}
