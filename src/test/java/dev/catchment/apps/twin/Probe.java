package dev.catchment.apps.twin;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;

/** What a servlet case works with. */
public record Probe(HttpServletRequest request, HttpServletResponse response, Journal journal) {
  void see(String what, Callable<?> observation) {
    journal.see(what, observation);
  }

  void attempt(String what, Journal.Action action) {
    journal.attempt(what, action);
  }

  void seeState() {
    journal.note("status " + response.getStatus() + ", committed " + response.isCommitted());
  }

  void write(String text) throws IOException {
    response.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
  }

  void print(String text) throws IOException {
    response.getWriter().print(text);
  }

  void include(String path) throws IOException, ServletException {
    request.getRequestDispatcher(path).include(request, response);
  }

  void forward(String path) throws IOException, ServletException {
    request.getRequestDispatcher(path).forward(request, response);
  }
}
