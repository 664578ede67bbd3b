package dev.catchment.apps.pages;

import dev.catchment.Abort;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.apps.common.Lookup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** Error pages that are resources, servlets and handlers. */
@Path("pages")
@ApplicationScoped
public class PageResources {

  @GET
  @Path("show")
  @Produces("text/html;charset=UTF-8")
  public String show(@QueryParam("from") String from, @Context HttpServletRequest request) {
    ErrorDetail error = Lookup.error(request);
    return "resource ü "
        + from
        + " "
        + error.status()
        + " "
        + error.method()
        + " "
        + error.requestUri().getPath()
        + " "
        + error.errorId();
  }

  @GET
  @Path("throw")
  public String fail(@Context HttpServletRequest request) {
    throw new Abort(Lookup.error(request).status());
  }

  @WebServlet("/page-servlet/*")
  public static class Page extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.setContentType("text/html");
      PrintWriter out = response.getWriter();
      for (int i = 0; "/huge".equals(request.getPathInfo()) && i < 40 * 1024; i++) {
        out.print("h".repeat(1024));
      }
      out.print("servlet");
      for (String name : List.of("status_code", "message", "exception_type", "request_uri")) {
        out.print("|" + request.getAttribute("jakarta.servlet.error." + name));
      }
    }
  }

  @Named("json")
  @RequestScoped
  public static class Handler implements ErrorHandler {
    @Override
    public Response handle(ErrorDetail error) {
      return Response.ok(Map.of("ref", error.errorId())).header("X-Handled", "yes").build();
    }
  }

  @Named("broken")
  @Dependent
  public static class BrokenHandler implements ErrorHandler {
    @Override
    public Response handle(ErrorDetail error) {
      throw new IllegalStateException("secret handler");
    }
  }
}
