package dev.catchment.apps.twin.resteasy;

import dev.catchment.apps.twin.Events;
import dev.catchment.apps.twin.Journal;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.resteasy.annotations.Stream;
import org.jboss.resteasy.spi.AsyncStreamingOutput;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;

/** RESTEasy's non-blocking output. */
@Path("non-blocking")
@Produces("text/plain")
public class NonBlocking {
  @HeaderParam(Journal.HEADER)
  String name;

  @GET
  @Path("output")
  public AsyncStreamingOutput output() {
    Journal journal = Journal.named(name);
    return out ->
        out.asyncWrite("first".getBytes(StandardCharsets.UTF_8))
            .thenCompose(written -> out.asyncFlush())
            .thenRun(journal::pause)
            .thenCompose(resumed -> out.asyncWrite(new byte[100_000]));
  }

  /** More than the client, which does not read yet, can take. The thread is free all the same. */
  @GET
  @Path("stalled")
  public void stalled(@Suspended AsyncResponse response) {
    Journal journal = Journal.named(name);
    journal.later(
        () -> {
          response.resume(new byte[30_000_000]);
          journal.pause();
          journal.note(Events.COMPLETED);
        });
  }

  /** After the first element it pauses, and after {@code count} it ends or fails. */
  @GET
  @Path("publisher/{count}")
  @Stream(Stream.MODE.RAW)
  public Publisher<String> publisher(
      @PathParam("count") int count, @QueryParam("fail") boolean fail) {
    Journal journal = Journal.named(name);
    Semaphore demand = new Semaphore(0);
    AtomicBoolean cancelled = new AtomicBoolean();
    return subscriber -> {
      subscriber.onSubscribe(
          new Subscription() {
            @Override
            public void request(long more) {
              demand.release();
            }

            @Override
            public void cancel() {
              cancelled.set(true);
              demand.release();
            }
          });
      journal.later(
          () -> {
            int sent = 0;
            while (demand.tryAcquire(10, TimeUnit.SECONDS) && !cancelled.get() && sent < count) {
              if (sent++ == 1) {
                journal.pause();
              }
              subscriber.onNext("first" + " ".repeat(100_000));
            }
            journal.note(sent == count ? "ran to its end" : "was cancelled");
            if (fail) {
              subscriber.onError(
                  journal.throwing(new IllegalStateException("The publisher failed")));
            } else {
              subscriber.onComplete();
            }
            journal.note(Events.COMPLETED);
          });
    };
  }
}
