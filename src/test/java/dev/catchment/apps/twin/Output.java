package dev.catchment.apps.twin;

import jakarta.json.Json;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.transform.stream.StreamSource;

/**
 * Entities of every standard type, and the ways to write them (Jakarta REST 3.1, chapters 3 and 4).
 */
@Path("output")
public class Output {
  public static final List<String> ENTITIES =
      List.of(
          "string",
          "bytes",
          "number",
          "boolean",
          "reader",
          "stream",
          "file",
          "source",
          "form",
          "json",
          "large-json",
          "json-value",
          "xml",
          "generic",
          "streaming",
          "flushing",
          "closing",
          "large-streaming",
          "own-type",
          "none");

  @XmlRootElement
  public static class Item {
    public String name = "größe";
  }

  @Context HttpServletRequest request;
  @Context HttpServletResponse response;

  @GET
  @Path("entity/{kind}")
  public Response entity(@PathParam("kind") String kind) {
    byte[] bytes = "bytes".getBytes(StandardCharsets.UTF_8);
    return switch (kind) {
      case "string" -> text("größe");
      case "bytes" -> text(bytes);
      case "number" -> text(new BigDecimal("12.50"));
      case "boolean" -> text(true);
      case "reader" -> text(new StringReader("reader"));
      case "stream" -> text(new ByteArrayInputStream(new byte[100_000]));
      case "file" -> text(new File(System.getProperty("java.home"), "release"));
      case "source" ->
          ok(
              new StreamSource(new ByteArrayInputStream("<a/>".getBytes(StandardCharsets.UTF_8))),
              "application/xml");
      case "form" -> ok(new Form("a", "b c"), "application/x-www-form-urlencoded");
      case "json" -> ok(new Item(), "application/json");
      case "large-json" -> ok(List.of("x".repeat(20_000), "y".repeat(100_000)), "application/json");
      case "json-value" -> ok(Json.createObjectBuilder().add("a", 1).build(), "application/json");
      case "xml" -> ok(new Item(), "application/xml");
      case "generic" ->
          ok(new GenericEntity<List<Item>>(List.of(new Item())) {}, "application/xml");
      case "streaming" -> streaming(out -> out.write(bytes));
      case "flushing" ->
          streaming(
              out -> {
                out.write(bytes);
                out.flush();
                out.write(bytes);
              });
      case "closing" ->
          streaming(
              out -> {
                try (out) {
                  out.write(bytes);
                }
              });
      case "large-streaming" ->
          streaming(
              out -> {
                for (int i = 0; i < 70_000; i++) {
                  out.write('a' + i % 26);
                }
              });
      case "own-type" -> ok(new Ticks(1, null), "application/stream+json");
      default -> Response.noContent().build();
    };
  }

  private static Response ok(Object entity, String type) {
    return Response.ok(entity, type).build();
  }

  private static Response text(Object entity) {
    return ok(entity, "text/plain");
  }

  private static Response streaming(StreamingOutput entity) {
    return text(entity);
  }

  @GET
  @Path("status/{status}")
  public Response status(@PathParam("status") int status, @QueryParam("body") String body) {
    return Response.status(status)
        .entity(body)
        .type(body == null ? null : "text/plain")
        .location(URI.create("there"))
        .tag("v1")
        .build();
  }

  @GET
  @Path("pause/{size}")
  public Response pause(@PathParam("size") int size, @QueryParam("flush") boolean flush) {
    Journal journal = Journal.of(request);
    return streaming(
        out -> {
          out.write(("first" + " ".repeat(size)).getBytes(StandardCharsets.UTF_8));
          if (flush) {
            out.flush();
          }
          journal.pause();
          out.write('.');
        });
  }

  @GET
  @Path("ticks/{size}")
  @Produces("application/stream+json")
  public Ticks ticks(@PathParam("size") int size) {
    return new Ticks(size, Journal.of(request));
  }

  @GET
  @Path("events")
  @Produces("text/event-stream")
  public void events(@Context SseEventSink sink, @Context Sse sse) {
    Journal journal = Journal.named(request.getHeader(Journal.HEADER));
    journal.later(
        () -> {
          try (sink) {
            sink.send(sse.newEvent("first")).toCompletableFuture().join();
            journal.pause();
            sink.send(sse.newEvent("second")).toCompletableFuture().join();
          }
          journal.note(Events.COMPLETED);
        });
  }

  @GET
  @Path("own-body/{status}")
  public Response ownBody(@PathParam("status") int status, @QueryParam("flush") boolean flush)
      throws IOException {
    response.setStatus(status);
    response.getOutputStream().print("own");
    if (flush) {
      response.flushBuffer();
    }
    return Response.status(status).build();
  }

  @GET
  @Path("redirect-then-throw")
  public void redirectThenThrow() throws IOException {
    response.sendRedirect("/elsewhere");
    throw new ForbiddenException();
  }

  @GET
  @Path("send-error")
  public void sendError() throws IOException {
    response.sendError(409);
    Journal.of(request).note("committed " + response.isCommitted());
  }

  @GET
  @Path("forward")
  public void forward() throws IOException, ServletException {
    request.getRequestDispatcher("/plain/target?do=write").forward(request, response);
  }

  /** Has a writer of the application's, which flushes. */
  public record Ticks(int size, Journal journal) {}

  @Provider
  @Produces("application/stream+json")
  public static class TicksWriter implements MessageBodyWriter<Ticks> {
    @Override
    public boolean isWriteable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return type == Ticks.class;
    }

    @Override
    public void writeTo(
        Ticks ticks,
        Class<?> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, Object> headers,
        OutputStream out)
        throws IOException {
      out.write(("\"first\"" + "\n".repeat(ticks.size())).getBytes(StandardCharsets.UTF_8));
      out.flush();
      if (ticks.journal() != null) {
        ticks.journal().pause();
      }
      out.write('2');
    }
  }
}
