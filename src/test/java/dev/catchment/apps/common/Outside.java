package dev.catchment.apps.common;

import dev.catchment.Abort;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A servlet beside the API. */
@WebServlet(value = "/outside/*", asyncSupported = true)
public class Outside extends HttpServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    switch (request.getPathInfo()) {
      case "/throw" -> throw new ServletException(new IllegalStateException("secret"));
      case "/abort" -> throw new Abort(404, "Nothing here");
      case "/send" ->
          response.sendError(Integer.parseInt(request.getParameter("status")), "secret");
      case "/later" -> {
        AsyncContext async = request.startAsync();
        Throwing.onForeignThread(
            () -> {
              try {
                ((HttpServletResponse) async.getResponse()).sendError(404);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              async.complete();
            });
      }
      default -> response.getWriter().print("fine");
    }
  }
}
