package dev.catchment.apps.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.Abort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Responses that break halfway, and those that stream on purpose. */
@Path("download")
@ApplicationScoped
public class Downloads {
  private static final Semaphore GO = new Semaphore(0);

  private static Response breaking(int size, boolean flush, String kind) {
    StreamingOutput body =
        out -> {
          try (out) {
            out.write("p".repeat(size).getBytes(UTF_8));
            if (flush) {
              out.flush();
            }
            if (Throwing.make(kind, null) instanceof IOException io) {
              throw io;
            }
            throw (RuntimeException) Throwing.make(kind, null);
          }
        };
    return Response.ok(body, "text/csv")
        .header("Content-Disposition", "attachment; filename=a.csv")
        .tag("v1")
        .build();
  }

  @GET
  @Path("break/{size}")
  public Response broken(
      @PathParam("size") int size,
      @QueryParam("flush") boolean flush,
      @QueryParam("kind") @DefaultValue("runtime") String kind) {
    return breaking(size, flush, kind);
  }

  @GET
  @Path("break-later/{size}")
  public void brokenLater(@PathParam("size") int size, @Suspended AsyncResponse response) {
    Throwing.onForeignThread(() -> response.resume(breaking(size, false, "runtime")));
  }

  /** A writer flushes as it closes, and it closes as the export fails. */
  @GET
  @Path("export/{layers}")
  @Produces("text/csv")
  public StreamingOutput export(@PathParam("layers") String layers) {
    return out -> {
      OutputStream stream = layers.equals("buffered") ? new BufferedOutputStream(out) : out;
      try (Writer writer = new OutputStreamWriter(stream, UTF_8)) {
        writer.write("a,b\n".repeat(layers.equals("long") ? 5000 : 1));
        throw new IllegalStateException("secret");
      }
    };
  }

  /** The writer's close does not reach the stream, so its flush is meant. */
  @GET
  @Path("shielded")
  @Produces("text/plain")
  public StreamingOutput shielded() {
    return out -> {
      OutputStream shield =
          new FilterOutputStream(out) {
            @Override
            public void close() {}
          };
      try (Writer writer = new OutputStreamWriter(shield, UTF_8)) {
        writer.write("\n".repeat(9000) + "first\n");
      }
      out.write((await() + "\n").getBytes(UTF_8));
    };
  }

  @GET
  @Path("short")
  public Response shorterThanDeclared() {
    return Response.fromResponse(breaking(1_000_000, true, "runtime"))
        .header("Content-Length", 2_000_000)
        .build();
  }

  @GET
  @Path("whole")
  public Response failingAfterTheLastByte() {
    return Response.fromResponse(breaking(6_000_000, true, "runtime"))
        .header("Content-Length", 6_000_000)
        .build();
  }

  @GET
  @Path("getter/{size}")
  @Produces("application/json")
  public List<Object> getter(@PathParam("size") int size) {
    return List.of("p".repeat(size), new Throwing.Unwritable());
  }

  @GET
  @Path("no-writer")
  @Produces("image/png")
  public Object noWriter() {
    return new Throwing.Unwritable();
  }

  @GET
  @Path("servlet")
  public String throughServlet(
      @Context HttpServletResponse response, @QueryParam("flush") boolean flush)
      throws IOException {
    response.setHeader("Content-Disposition", "attachment");
    response.setHeader("ETag", "\"v1\"");
    response.setHeader("Cache-Control", "max-age=600");
    response.setHeader("X-Frame-Options", "DENY");
    response.addCookie(new jakarta.servlet.http.Cookie("kept", "1"));
    response.getOutputStream().write("partial".getBytes(UTF_8));
    if (flush) {
      response.flushBuffer();
    }
    throw new Abort(409).header("Retry-After", "5");
  }

  @GET
  @Path("mebibytes/{count}")
  @Produces("application/octet-stream")
  public StreamingOutput large(@PathParam("count") int count) {
    return out -> {
      byte[] block = new byte[1 << 16];
      for (int i = 0; i < count * 16; i++) {
        out.write(block);
      }
    };
  }

  @GET
  @Path("slow")
  public String slow(@QueryParam("size") @DefaultValue("16000000") int size) {
    await();
    return "s".repeat(size);
  }

  /** The second line waits until the client, having read the first, asks for it. */
  @GET
  @Path("flushed")
  @Produces("text/plain")
  public StreamingOutput flushed() {
    return out -> {
      out.write(("\n".repeat(9000) + "first\n").getBytes(UTF_8)); // Jersey flushes only past 8 KiB
      out.flush();
      out.write((await() + "\n").getBytes(UTF_8));
    };
  }

  @GET
  @Path("events")
  @Produces("text/event-stream")
  public void events(@Context SseEventSink sink, @Context Sse sse) {
    Throwing.onForeignThread(
        () -> {
          try (sink) {
            sink.send(sse.newEvent("first")).toCompletableFuture().join();
            sink.send(sse.newEvent(await())).toCompletableFuture().join();
          }
        });
  }

  @GET
  @Path("waiting")
  public String waiting() {
    return String.valueOf(GO.hasQueuedThreads());
  }

  @GET
  @Path("go")
  public void go() {
    GO.release();
  }

  private String await() {
    try {
      return GO.tryAcquire(10, TimeUnit.SECONDS) ? "second" : "never asked for";
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
