package dev.catchment.apps.twin;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.servers.Needs;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.RedirectionException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;

/** Failures, both those that the application answers itself and those that it leaves. */
@Path("failing")
@RequestScoped
public class Failing {
  public static class Unwritable {
    private final Journal journal;

    Unwritable(Journal journal) {
      this.journal = journal;
    }

    public String getValue() {
      throw journal.throwing(new IllegalStateException("The getter failed"));
    }
  }

  public static class Mapped extends RuntimeException {}

  @Provider
  public static class Mapper implements ExceptionMapper<Mapped> {
    @Override
    public Response toResponse(Mapped exception) {
      return Response.status(422)
          .type("text/plain")
          .entity("mapped")
          .header("Cache-Control", "max-age=5")
          .build();
    }
  }

  /** Sends whoever has to log in to a form, or challenges them. */
  @ApplicationScoped
  @Needs(ENTERPRISE)
  public static class Login implements HttpAuthenticationMechanism {
    @Override
    public AuthenticationStatus validateRequest(
        HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
      if (!context.isProtected() && !context.isAuthenticationRequest()) {
        return context.doNothing();
      } else if (request.getParameter("form") != null) {
        return context.redirect("/login");
      }
      response.setHeader("WWW-Authenticate", "Basic realm=twin");
      return context.responseUnauthorized();
    }
  }

  @Context HttpServletRequest request;
  @Context HttpServletResponse response;
  @Context Providers providers;

  @DELETE
  public void delete() {
    Journal.of(request).note("deleted");
  }

  @GET
  @Path("mapped")
  public void mapped() {
    throw new Mapped();
  }

  @GET
  @Path("with-entity")
  public void withEntity() {
    throw new WebApplicationException(
        Response.status(409).type("text/plain").entity("own").build());
  }

  @GET
  @Path("moved")
  public void moved() {
    throw new RedirectionException(301, URI.create("http://127.0.0.1/there"));
  }

  @GET
  @Path("moved-nearby")
  public void movedNearby() {
    throw new WebApplicationException(Response.status(303).header("Location", "orders/7").build());
  }

  /** Looked up in a database that is down. */
  public static class Customer {
    public Customer(String id) {
      throw new IllegalStateException(new SQLException("Connection refused", "08001"));
    }
  }

  @GET
  @Path("lookup")
  public void lookup(@QueryParam("customer") Customer customer) {}

  @GET
  @Path("not-modified")
  public void notModified() {
    response.setHeader("ETag", "\"v1\"");
    throw new WebApplicationException(304);
  }

  @GET
  @Path("bug")
  public void bug() {
    throw new IllegalStateException("The resource failed");
  }

  @GET
  @Path("returned")
  @Produces("text/plain")
  public Object returned() {
    return new IllegalStateException("The resource failed");
  }

  @GET
  @Path("admin")
  @RolesAllowed("admin")
  public String admin() {
    return "open";
  }

  @GET
  @Path("upstream")
  public String upstream(@Context UriInfo uri) {
    try (Client client = ClientBuilder.newClient()) {
      return client.target(uri.getBaseUri()).path("output/status/409").request().get(String.class);
    }
  }

  @GET
  @Path("halfway")
  @Produces("text/plain")
  public StreamingOutput halfway() {
    Journal journal = Journal.of(request);
    return out -> {
      out.write(new byte[200_000]);
      throw journal.throwing(new IOException("The download failed"));
    };
  }

  @GET
  @Path("mapped-halfway")
  public void mappedHalfway() throws IOException {
    response.getOutputStream().print("half");
    response.flushBuffer();
    throw Journal.of(request).throwing(new Mapped());
  }

  /** As a batch does that reports a status for each of its items. */
  @GET
  @Path("asks-a-mapper")
  public String asksAMapper() {
    ExceptionMapper<NotFoundException> mapper =
        providers.getExceptionMapper(NotFoundException.class);
    return "item "
        + (mapper == null ? 404 : mapper.toResponse(new NotFoundException()).getStatus());
  }
}
