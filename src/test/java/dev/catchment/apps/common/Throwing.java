package dev.catchment.apps.common;

import dev.catchment.Abort;
import dev.catchment.HttpError;
import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.InternalServerErrorException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.RedirectionException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Fails in the way that the path names. It needs nothing but Jakarta REST. */
@Path("")
public class Throwing {
  public static class Teapot extends RuntimeException implements HttpError {
    Teapot() {
      super("Short and stout");
    }

    @Override
    public int status() {
      return 418;
    }

    @Override
    public Map<String, List<String>> headers() {
      return Map.of("X-Pot", List.of("a", "b"));
    }
  }

  @HttpStatus(value = 402, type = "https://shop.example/unpaid", title = "Unpaid")
  public static class Unpaid extends RuntimeException {
    Unpaid(String message) {
      super(message);
    }
  }

  public static class Overdue extends Unpaid {
    Overdue() {
      super("Pay first");
    }
  }

  @HttpStatus(value = 409, expose = HttpStatus.Expose.NEVER)
  public static class Discreet extends RuntimeException {
    Discreet() {
      super("secret");
    }
  }

  @HttpStatus(value = 503, expose = HttpStatus.Expose.ALWAYS)
  public static class Closed extends RuntimeException {
    Closed() {
      super("Closed today");
    }
  }

  /** Throws from the method that is named, and returns null from the others where it can. */
  public static class Hostile extends RuntimeException implements HttpError {
    private final String broken;

    Hostile(String broken) {
      this.broken = broken;
    }

    private void check(String method) {
      if (broken.equals(method)) {
        throw new IllegalStateException("secret " + method);
      }
    }

    @Override
    public String getMessage() {
      check("getMessage");
      return null;
    }

    @Override
    public int status() {
      check("status");
      return 409;
    }

    @Override
    public Map<String, List<String>> headers() {
      check("headers");
      return null;
    }
  }

  public static class Unwritable {
    public String getValue() {
      throw new IllegalStateException("secret getter");
    }
  }

  public static Throwable make(String kind, String text) {
    if (kind.matches("\\d+")) {
      return new Abort(Integer.parseInt(kind), text);
    }
    return switch (kind) {
      case "runtime" -> new IllegalStateException(text == null ? "secret" : text);
      case "lines" -> new IllegalStateException(text, new IOException(text));
      case "checked" -> new IOException("secret");
      case "error" -> new AssertionError("secret");
      case "caused" -> new IllegalStateException("secret", new NotFoundException());
      case "pipe" -> new IOException("Broken pipe");
      case "exposed" -> new Abort(503, "Back at noon").expose(true).header("Retry-After", "30");
      case "hidden" -> new Abort(400, "secret").expose(false);
      case "problem" -> new Abort(Problem.of(409).withDetail("Sold out").with("sku", "A-1"));
      case "hidden-problem" ->
          new Abort(Problem.of(503).withDetail("secret").with("host", "secret"));
      case "unwritable" -> new Abort(Problem.of(409).with("bad", new Unwritable()).with("good", 1));
      case "header" -> new Abort(429).header("X-Note", text).header("Bad\r\nName", "x");
      case "challenge" -> new Abort(401).header("WWW-Authenticate", "Basic realm=\"shop\"");
      case "redirect" -> Abort.redirect("../login?next=a");
      case "moved" -> Abort.redirect("/new", 308, "Moved for good");
      case "see-other" -> new RedirectionException(303, URI.create("http://127.0.0.1/other"));
      case "unchanged" -> new WebApplicationException(Response.notModified("v1").build());
      case "teapot" -> new Teapot();
      case "overdue" -> new Overdue();
      case "discreet" -> new Discreet();
      case "closed" -> new Closed();
      case "not-found" -> new NotFoundException(text);
      case "forbidden" -> new ForbiddenException("Not yours");
      case "wae-500" -> new InternalServerErrorException("secret");
      case "wae-cause" -> new BadRequestException(new IllegalStateException("secret"));
      case "wae-entity" ->
          new WebApplicationException(
              Response.status(409).type("text/plain").entity("mine").build());
      case "cookie" ->
          new WebApplicationException(
              Response.status(410)
                  .cookie(
                      new NewCookie.Builder("a").value("1").build(),
                      new NewCookie.Builder("b").value("2").build())
                  .build());
      case "hostile" -> new Hostile(text);
      case "cycle" -> cycle();
      case "deep" -> deep();
      case "long" -> new Abort(400, "x".repeat(40_960));
      case "odd-text" -> new Abort(400, "a\u0000b\ud800c\r\n<&\"ü😀");
      case "overflow" -> overflow(1);
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private static Throwable cycle() {
    RuntimeException first = new IllegalStateException("secret first");
    first.initCause(new IllegalArgumentException("secret second", first));
    return first;
  }

  private static Throwable deep() {
    Throwable cause = null;
    for (int i = 0; i < 640; i++) {
      cause = new IllegalStateException("secret " + i, cause);
    }
    return cause;
  }

  private static Throwable overflow(int depth) {
    return depth == 0 ? null : new Error(overflow(depth + 1));
  }

  private static Response raise(String kind, String text) throws Throwable {
    throw make(kind, text);
  }

  @GET
  @Path("throw/{kind}")
  public Response get(@PathParam("kind") String kind, @QueryParam("text") String text)
      throws Throwable {
    return raise(kind, text);
  }

  @POST
  @Path("throw/{kind}")
  public Response post(@PathParam("kind") String kind) throws Throwable {
    return raise(kind, null);
  }

  @PUT
  @Path("throw/{kind}")
  public Response put(@PathParam("kind") String kind) throws Throwable {
    return raise(kind, null);
  }

  @DELETE
  @Path("throw/{kind}")
  public Response delete(@PathParam("kind") String kind) throws Throwable {
    return raise(kind, null);
  }

  @GET
  @Path("return/{kind}")
  public Object returned(@PathParam("kind") String kind, @QueryParam("text") String text) {
    return make(kind, text);
  }

  @GET
  @Path("stage/{kind}")
  public CompletionStage<String> stage(@PathParam("kind") String kind) {
    CompletableFuture<String> future = new CompletableFuture<>();
    onForeignThread(() -> future.completeExceptionally(make(kind, null)));
    return future.thenApply(String::strip);
  }

  @GET
  @Path("failed-stage/{kind}")
  public CompletionStage<String> failedStage(@PathParam("kind") String kind) {
    return CompletableFuture.failedFuture(make(kind, null));
  }

  @GET
  @Path("join/{kind}")
  public String join(@PathParam("kind") String kind) {
    return CompletableFuture.<String>failedFuture(make(kind, null)).join();
  }

  @GET
  @Path("future/{kind}")
  public String future(@PathParam("kind") String kind) throws Exception {
    return CompletableFuture.<String>failedFuture(make(kind, null)).get();
  }

  @GET
  @Path("suspended/{kind}")
  public void suspended(@PathParam("kind") String kind, @Suspended AsyncResponse response) {
    onForeignThread(() -> response.resume(make(kind, null)));
  }

  @GET
  @Path("timeout")
  public void timeout(@Suspended AsyncResponse response) {
    response.setTimeout(50, TimeUnit.MILLISECONDS);
  }

  /** On a thread that knows nothing of the application, as one of a shared pool. */
  public static void onForeignThread(Runnable task) {
    Thread thread =
        new Thread(
            null,
            () -> {
              LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
              task.run();
            },
            "foreign",
            0,
            false);
    if (!Boolean.getBoolean("threads.keep.loader")) {
      thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
    }
    thread.start();
  }

  @GET
  @Path("status/{status}")
  public Response status(@PathParam("status") int status) {
    return Response.status(status).header("X-Kept", "yes").build();
  }

  @GET
  @Path("own")
  public Response own() {
    return Response.status(404).type("text/plain").entity("mine").build();
  }

  @GET
  @Path("problem")
  public Problem problem() {
    return Problem.of(422).withDetail("Returned");
  }

  @GET
  @Path("image")
  @Produces("image/png")
  public byte[] image() {
    throw new Abort(404);
  }

  @POST
  @Path("json-only")
  @Consumes("application/json")
  @Produces("application/json")
  public String jsonOnly(String body) {
    return body;
  }

  @GET
  @Path("ok")
  @Produces("text/plain")
  public String ok() {
    return "ok";
  }
}
