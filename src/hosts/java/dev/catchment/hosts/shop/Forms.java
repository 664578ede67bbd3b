package dev.catchment.hosts.shop;

import jakarta.servlet.FilterChain;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A servlet filter of a WAR that reads a parameter, so that the container parses the form. */
@WebFilter(value = "/api/forms", asyncSupported = true)
public class Forms extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException {
    response.getWriter().print(request.getParameter("name"));
  }
}
