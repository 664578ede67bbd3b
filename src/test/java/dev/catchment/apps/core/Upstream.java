package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.MICROPROFILE;

import dev.catchment.Abort;
import dev.catchment.Catchment;
import dev.catchment.Problem;
import dev.catchment.servers.Needs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;

/** Calls this same application as if it were another service. */
@Path("upstream")
public class Upstream {
  public interface Remote extends AutoCloseable {
    @GET
    String fetch();
  }

  @Needs(MICROPROFILE)
  public static class ToAbort implements ResponseExceptionMapper<Abort> {
    @Override
    public Abort toThrowable(Response response) {
      Problem other = response.readEntity(Problem.class);
      Map<String, Object> members = new LinkedHashMap<>(other.extensions());
      members.keySet().removeAll(Set.of("errorId", "traceId", "requestId", "error", "stacktrace"));
      return new Abort(
          Problem.of(other.status())
              .withType(other.type())
              .withTitle(other.title())
              .withDetail(other.detail().orElse(null))
              .with(members));
    }
  }

  @Context UriInfo uri;

  @GET
  @Path("other/{status}")
  public Response other(@PathParam("status") int status) {
    return Response.status(status)
        .type("text/plain")
        .entity("secret body")
        .header("X-Upstream", "secret")
        .header("Set-Cookie", "session=secret")
        .build();
  }

  @GET
  @Path("other-slow")
  public void slow(@Suspended AsyncResponse response) {
    response.setTimeout(2, TimeUnit.SECONDS);
    response.setTimeoutHandler(late -> late.resume("late"));
  }

  @GET
  @Path("{client}/call")
  public String call(
      @PathParam("client") String kind,
      @QueryParam("path") String path,
      @QueryParam("port") int port)
      throws Exception {
    UriBuilder builder = uri.getBaseUriBuilder().path(path);
    URI target = (port == 0 ? builder : builder.port(port)).build();
    long patience = path.endsWith("slow") ? 200 : 20_000;
    if (kind.equals("microprofile")) {
      try (Remote remote =
          RestClientBuilder.newBuilder()
              .baseUri(target)
              .readTimeout(patience, TimeUnit.MILLISECONDS)
              .build(Remote.class)) {
        return remote.fetch();
      }
    }
    try (Client client =
        ClientBuilder.newBuilder().readTimeout(patience, TimeUnit.MILLISECONDS).build()) {
      return client.target(target).request().get(String.class);
    }
  }

  @GET
  @Path("read")
  public String read(
      @QueryParam("client") String kind,
      @QueryParam("path") String path,
      @QueryParam("register") boolean register)
      throws Exception {
    URI target = uri.getBaseUriBuilder().path(path).build();
    if (kind.equals("microprofile")) {
      try (Remote remote = withToAbort(target)) {
        return remote.fetch();
      } catch (Abort abort) {
        return describe(abort.problem().orElseThrow());
      }
    }
    try (Client client = ClientBuilder.newClient()) {
      if (register) {
        client.register(Catchment.builder().build());
      }
      return describe(client.target(target).request(kind).get().readEntity(Problem.class));
    }
  }

  @GET
  @Path("other-with-ids")
  public Response withIds() {
    return Response.status(409)
        .type("application/problem+json")
        .entity(
            "{\"instance\":\"/theirs\",\"errorId\":\"theirs\",\"traceId\":\"theirs\",\"requestId\":\"theirs\",\"code\":\"sold-out\"}")
        .build();
  }

  @GET
  @Path("pass-on")
  public String passOn() throws Exception {
    URI target = uri.getBaseUriBuilder().path("upstream/other-with-ids").build();
    try (Remote remote = withToAbort(target)) {
      return remote.fetch();
    }
  }

  @GET
  @Path("other-bare")
  public Response bare() {
    return Response.status(429)
        .type("application/json")
        .entity("{\"status\":\"x\",\"sku\":\"B\"}")
        .build();
  }

  private static Remote withToAbort(URI target) {
    return RestClientBuilder.newBuilder()
        .baseUri(target)
        .register(new ToAbort())
        .build(Remote.class);
  }

  private static String describe(Problem problem) {
    return problem + " " + problem.extensions().get("sku");
  }
}
