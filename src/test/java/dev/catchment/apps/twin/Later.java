package dev.catchment.apps.twin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.CompletionCallback;
import jakarta.ws.rs.container.ConnectionCallback;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Asynchronous resources and their callbacks (Jakarta REST 3.1, chapter 8). */
@Path("later")
@Produces("text/plain")
public class Later {
  @Context HttpServletRequest request;

  private Journal watch(AsyncResponse response) {
    Journal journal = Journal.of(request);
    response.register(new Callbacks(journal));
    return journal;
  }

  /** Whether a failure is handed over counts; its class is the server's business. */
  public record Callbacks(Journal journal) implements CompletionCallback, ConnectionCallback {
    @Override
    public void onComplete(Throwable failure) {
      journal.note(failure == null ? "succeeded" : "failed");
      journal.note(Events.COMPLETED);
    }

    @Override
    public void onDisconnect(AsyncResponse response) {
      journal.note("disconnected");
    }
  }

  @GET
  @Path("resume/{kind}")
  public void resume(@PathParam("kind") String kind, @Suspended AsyncResponse response) {
    watch(response).later(() -> response.resume(new Output().entity(kind)));
  }

  @GET
  @Path("mapped")
  public void mapped(@Suspended AsyncResponse response) {
    watch(response).later(() -> response.resume(new Failing.Mapped()));
  }

  @GET
  @Path("bug")
  public void bug(@Suspended AsyncResponse response, @Context HttpServletResponse servlet)
      throws IOException {
    servlet.getOutputStream().print("half");
    Journal journal = watch(response);
    journal.later(
        () -> response.resume(journal.throwing(new IllegalStateException("The resource failed"))));
  }

  @GET
  @Path("cancel")
  public void cancel(@Suspended AsyncResponse response) {
    watch(response).later(() -> response.cancel(5));
  }

  @GET
  @Path("timeout")
  public void timeout(@Suspended AsyncResponse response) {
    watch(response);
    response.setTimeoutHandler(late -> late.resume("late"));
    response.setTimeout(200, TimeUnit.MILLISECONDS);
  }

  @GET
  @Path("stage")
  public CompletionStage<String> stage() {
    CompletableFuture<String> stage = new CompletableFuture<>();
    Journal journal = Journal.of(request);
    journal.later(
        () -> {
          stage.complete("staged");
          journal.note(Events.COMPLETED);
        });
    return stage;
  }

  @POST
  @Path("upload/{kind}")
  public void upload(@PathParam("kind") String kind, @Suspended AsyncResponse response)
      throws IOException {
    watch(response);
    Uploads.read(request, text -> response.resume(new Output().entity(kind)));
  }

  @POST
  @Path("refuse")
  public void refuse(@Suspended AsyncResponse response) throws IOException {
    watch(response);
    Uploads.read(request, text -> response.resume(new WebApplicationException(409)));
  }

  /** The client leaves during the pause. */
  @GET
  @Path("abandoned")
  public void abandoned(@Suspended AsyncResponse response) {
    Journal journal = watch(response);
    StreamingOutput body =
        out -> {
          journal.pause();
          for (int i = 0; i < 500; i++) {
            out.write(new byte[100_000]);
          }
        };
    journal.later(() -> response.resume(body));
  }
}
