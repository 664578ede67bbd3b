package dev.catchment.apps.twin;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the servlet cases, and is the target of their includes, forwards and dispatches. */
@WebServlet(name = "cases", value = "/plain/*", asyncSupported = true)
public class Cases extends HttpServlet {
  /** Uses a part of the Servlet API. */
  public interface Steps {
    void run(Probe probe) throws Exception;
  }

  /** One that {@code fails} ends in an error, which is Catchment's in the API or with a page. */
  public record Case(String name, boolean fails, Steps steps) {}

  public static List<Case> all() {
    return Stream.of(
            ResponseCases.all(),
            ErrorCases.all(),
            DispatchCases.all(),
            AsyncCases.all(),
            Servlet61Cases.all())
        .flatMap(List::stream)
        .toList();
  }

  static Case works(String name, Steps steps) {
    return new Case(name, false, steps);
  }

  static Case fails(String name, Steps steps) {
    return new Case(name, true, steps);
  }

  static void run(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String name = request.getPathInfo().substring("/case/".length());
    try {
      all().stream()
          .filter(candidate -> candidate.name().equals(name))
          .findFirst()
          .orElseThrow()
          .steps()
          .run(new Probe(request, response, Journal.of(request)));
    } catch (IOException | ServletException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new ServletException(e);
    }
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getDispatcherType() == DispatcherType.REQUEST) {
      run(request, response);
      return;
    }
    Journal.of(request).note("target of " + request.getDispatcherType());
    switch (Objects.requireNonNullElse(request.getParameter("do"), "print")) {
      case "print" -> response.getWriter().print("printed");
      case "write" -> {
        response.setContentType("image/png");
        response.getOutputStream().print("written");
      }
      case "close-writer" -> {
        response.getWriter().print("closed");
        response.getWriter().close();
      }
      case "close-stream" -> {
        response.getOutputStream().print("closed");
        response.getOutputStream().close();
      }
      case "headers" -> {
        response.setStatus(202);
        response.setHeader("X-Target", "1");
      }
      case "reset" -> response.reset();
      case "error" -> response.sendError(404);
      case "redirect" -> response.sendRedirect("/elsewhere");
      case "again" -> {
        AsyncContext again = request.startAsync();
        again.getResponse().getWriter().print("second cycle");
        // Undertow tells the listeners of the new cycle on another thread.
        Journal.of(request).after(Events.RESTARTED, again::complete);
      }
      default -> throw new IllegalStateException("The target failed");
    }
  }

  /** The page in web.xml. A server's own would show the frames of every filter. */
  @WebServlet("/own-error")
  public static class ErrorPage extends HttpServlet {
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      String text = "own page " + request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE);
      try {
        response.getOutputStream().print(text);
      } catch (IllegalStateException writerInUse) {
        response.getWriter().print(text);
      }
    }
  }
}
