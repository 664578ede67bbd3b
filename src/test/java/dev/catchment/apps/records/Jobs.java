package dev.catchment.apps.records;

import dev.catchment.Abort;
import dev.catchment.Catchment;
import dev.catchment.HttpError;
import dev.catchment.Problem;
import dev.catchment.apps.common.Throwing;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;

/** Failures whose record or reply is easily got wrong. */
@Path("jobs")
public class Jobs {
  public static class Paused extends RuntimeException {}

  public static class Busy extends RuntimeException implements HttpError {
    @Override
    public int status() {
      return 429;
    }

    @Override
    public Map<String, List<String>> headers() {
      return Map.of("Retry-After", List.of("30"));
    }
  }

  @ApplicationPath("api")
  public static class Api extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Jobs.class, Throwing.class);
    }

    @Override
    @SuppressWarnings("deprecation") // the one way to register an instance
    public Set<Object> getSingletons() {
      return Set.of(
          Catchment.builder()
              .filter(Paused.class, source -> Problem.of(503).toResponse())
              .filter(
                  ArithmeticException.class,
                  source -> {
                    throw new Abort(503);
                  })
              .handler("5xx", error -> error.problem().with("legacy", true).toResponse())
              .handler("402", error -> Response.status(503).entity(error.problem()).build())
              .property("catchment.page.507", "/error.html")
              .build());
    }
  }

  private static RuntimeException bug(boolean second) {
    if (second) {
      return new IllegalStateException("The second bug");
    }
    return new IllegalStateException("The first bug");
  }

  @GET
  @Path("collected")
  public void collected(@QueryParam("second") boolean second) {
    RuntimeException all = new RuntimeException("Some jobs failed");
    all.addSuppressed(bug(second));
    throw all;
  }

  @GET
  @Path("replaced")
  public int replaced(@QueryParam("second") boolean second, @QueryParam("zero") int zero) {
    if (second) {
      return 2 / zero;
    }
    return 1 / zero;
  }

  @GET
  @Path("paused")
  public void paused() {
    throw new Paused();
  }

  @GET
  @Path("busy")
  public void busy() {
    throw new Busy();
  }

  @GET
  @Path("rejected")
  public void rejected() {
    throw new RejectedExecutionException();
  }

  @GET
  @Path("titled")
  public void titled() {
    throw new Abort(Problem.of(409).withTitle("Sold out").with("größe", 1).with("grüße", 2));
  }

  /** The other service is a socket on loopback that is closed, or that never answers. */
  @GET
  @Path("call/{way}")
  public void call(@PathParam("way") String way, @QueryParam("silent") boolean silent)
      throws Exception {
    ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    try (other) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + other.getLocalPort()))
              .timeout(Duration.ofMillis(silent ? 200 : 20_000))
              .build();
      if (!silent) {
        other.close();
      }
      HttpClient client = HttpClient.newHttpClient();
      switch (way) {
        case "async" -> client.sendAsync(request, HttpResponse.BodyHandlers.discarding()).join();
        case "socket" -> new Socket(other.getInetAddress(), other.getLocalPort()).close();
        default -> client.send(request, HttpResponse.BodyHandlers.discarding());
      }
    } catch (IOException e) {
      throw way.equals("wrapped") ? new UncheckedIOException(e) : e;
    }
  }

  @GET
  @Path("html")
  public Response html() {
    return Response.status(404).type("text/html").entity("<p>secret</p>").build();
  }

  @GET
  @Path("read-html")
  public void readHtml(@Context UriInfo uri) {
    try (Client client = ClientBuilder.newClient().register(Catchment.builder().build())) {
      client.target(uri.getBaseUri()).path("jobs/html").request().get().readEntity(Problem.class);
    }
  }
}
