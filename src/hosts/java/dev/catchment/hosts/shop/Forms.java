package dev.catchment.hosts.shop;

import jakarta.servlet.FilterChain;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A servlet filter of a WAR, in which the container parses a form or encodes a text. */
@WebFilter(value = {"/api/forms", "/api/logo"}, asyncSupported = true)
public class Forms extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException {
    if (request.getRequestURI().endsWith("/logo")) {
 response.setContentType("image/png");
 response.getOutputStream().print("€");
} else { response.getWriter().print(request.getParameter("name")); }
  }
}
