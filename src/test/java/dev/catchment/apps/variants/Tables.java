package dev.catchment.apps.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;

/** A serializer that fails, and flushes as it closes, behind Jersey's buffer and without it. */
@Path("table/{size}")
public class Tables {
  public record Table(int size) {}

  @GET
  @Produces("text/csv")
  public Table table(@PathParam("size") int size) {
    return new Table(size);
  }

  @Produces("text/csv")
  public static class TableWriter implements MessageBodyWriter<Table> {
    @Override
    public boolean isWriteable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return type == Table.class;
    }

    @Override
    public void writeTo(
        Table table,
        Class<?> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, Object> headers,
        OutputStream out)
        throws IOException {
      try (Writer text = new OutputStreamWriter(out, UTF_8)) {
        text.write("p".repeat(table.size()));
        throw new IllegalStateException("The next row is missing");
      }
    }
  }

  @ApplicationPath("buffered")
  public static class Buffered extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Tables.class, TableWriter.class);
    }
  }

  @ApplicationPath("unbuffered")
  public static class Unbuffered extends Buffered {
    @Override
    public Map<String, Object> getProperties() {
      return Map.of("jersey.config.server.contentLength.buffer", 0);
    }
  }
}
