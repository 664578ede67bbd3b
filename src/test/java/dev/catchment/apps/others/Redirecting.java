package dev.catchment.apps.others;

import dev.catchment.Abort;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** An error page that uses what Servlet 6.1 has added. */
@WebServlet("/page/*")
public class Redirecting extends HttpServlet {
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    switch (request.getPathInfo()) {
      case "/status" -> response.sendRedirect("/elsewhere", 303);
      case "/buffer" -> response.sendRedirect("/elsewhere", false);
      case "/both" -> response.sendRedirect("/elsewhere", 303, true);
      default -> {
        response.setCharacterEncoding(StandardCharsets.ISO_8859_1);
        response.getWriter().print("page");
      }
    }
  }

  @Path("status/{status}")
  public static class Failing {
    @GET
    public void fail(@PathParam("status") int status) {
      throw new Abort(status);
    }
  }
}
