package dev.catchment.demo.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.Abort;
import dev.catchment.Problem;
import jakarta.enterprise.context.RequestScoped;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** One example of each remaining kind of failure. */
@Path("failures")
@RequestScoped
public class Failures {
  @GET
  @Path("{kind}")
  public void fail(@PathParam("kind") String kind) {
    switch (kind) {
      case "login" -> throw new Abort(401, "Invalid credentials");
      case "limit" -> throw new Abort(429, "Slow down").header("Retry-After", "30");
      case "closed" -> throw new Abort(503, "Back at noon").expose(true);
      case "problem" -> throw new Abort(Problem.of(409).withDetail("Sold out").with("sku", "A-1"));
      case "redirect" -> throw Abort.redirect("/");
      case "restocked" -> throw new SoldOut("A-1");
      case "discontinued" -> throw new SoldOut("B-2");
      case "unsupported" -> throw new UnsupportedOperationException("Not written yet");
      case "bug" -> throw new IllegalStateException("The price list is empty");
      default -> throw new Abort(404);
    }
  }

  @GET
  @Path("async")
  public CompletionStage<String> async() {
    return CompletableFuture.supplyAsync(
        () -> {
          throw new Abort(404, "Thrown on another thread");
        });
  }

  @GET
  @Path("download")
  @Produces("text/csv")
  public StreamingOutput download() {
    return out -> {
      out.write("1,Rain barrel\n".repeat(10_000).getBytes(UTF_8));
      throw new IOException("The export broke halfway");
    };
  }

  @GET
  @Path("upstream")
  public String upstream(@Context HttpServletRequest request) {
    try (Client client = ClientBuilder.newClient()) {
      return client.target(own(request, "login")).request().get(String.class);
    }
  }

  @GET
  @Path("read")
  public void read(@Context HttpServletRequest request) {
    try (Client client = ClientBuilder.newClient()) {
      Response response = client.target(own(request, "problem")).request().get();
      Problem problem = response.readEntity(Problem.class);
      throw new Abort(424, "The warehouse says: " + problem.detail().orElse(problem.title()));
    }
  }

  /** This same shop plays the other service. */
  private static String own(HttpServletRequest request, String kind) {
    return "http://127.0.0.1:"
        + request.getLocalPort()
        + request.getContextPath()
        + "/api/failures/"
        + kind;
  }
}
