package dev.catchment.apps.twin;

import jakarta.json.JsonObject;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.serializer.DeserializationContext;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.stream.JsonParser;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** Bodies that a runtime reads without complaint (Jakarta REST 3.1, section 4.2). */
@Path("input")
@Produces("text/plain")
public class Input {
  public static class Count {
    public int count;
    public long id;
    public List<Integer> counts;
    private int hidden;

    @JsonbTransient public int ignored;

    @Override
    public String toString() {
      return count + " " + id + " " + counts + " " + hidden + " " + ignored;
    }
  }

  public static class Bag extends HashMap<String, Object> {}

  public static class BySetter {
    private int time;

    public void setTime(long millis) {
      time = (int) (millis / 1000);
    }
  }

  public static class ByCreator {
    private final int time;

    @JsonbCreator
    public ByCreator(@JsonbProperty("time") long millis) {
      time = (int) (millis / 1000);
    }
  }

  @JsonbTypeDeserializer(Folding.class)
  public static class Folded {
    public int id;
  }

  public static class Folding implements JsonbDeserializer<Folded> {
    @Override
    public Folded deserialize(JsonParser parser, DeserializationContext context, Type type) {
      Folded folded = new Folded();
      folded.id = Long.hashCode(parser.getObject().getJsonNumber("id").longValue());
      return folded;
    }
  }

  public static class Adapted {
    @JsonbTypeAdapter(Seconds.class)
    public Integer time;
  }

  public static class Seconds implements JsonbAdapter<Integer, Long> {
    @Override
    public Long adaptToJson(Integer seconds) {
      return seconds * 1000L;
    }

    @Override
    public Integer adaptFromJson(Long millis) {
      return (int) (millis / 1000);
    }
  }

  /** Has a reader of the application's. */
  public static class Own {
    public int count;
  }

  @Provider
  @Consumes("application/json")
  public static class OwnReader implements MessageBodyReader<Own> {
    @Override
    public boolean isReadable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return type == Own.class;
    }

    @Override
    public Own readFrom(
        Class<Own> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, String> headers,
        InputStream in)
        throws IOException {
      Own own = new Own();
      own.count = in.readAllBytes().length;
      return own;
    }
  }

  @POST
  @Path("count")
  public String count(Count body) {
    return String.valueOf(body);
  }

  @DELETE
  @Path("count")
  public String delete(Count body) {
    return String.valueOf(body);
  }

  @POST
  @Path("used")
  public String used(Count body) {
    return "read " + body.count;
  }

  @POST
  @Path("nullable")
  public String nullable(@jakarta.annotation.Nullable Count body) {
    return String.valueOf(body);
  }

  @POST
  @Path("optional")
  public String optional(Optional<Count> body) {
    return String.valueOf(body);
  }

  @POST
  @Path("bag")
  public String bag(Bag body) {
    return body.toString();
  }

  @POST
  @Path("setter")
  public int setter(BySetter body) {
    return body.time;
  }

  @POST
  @Path("creator")
  public int creator(ByCreator body) {
    return body.time;
  }

  @POST
  @Path("deserializer")
  public int deserializer(Folded body) {
    return body.id;
  }

  @POST
  @Path("adapter")
  public int adapter(Adapted body) {
    return body.time;
  }

  @POST
  @Path("own")
  public int own(Own body) {
    return body.count;
  }

  @POST
  @Path("json-value")
  public String jsonValue(JsonObject body) {
    return body.toString();
  }

  @POST
  @Path("xml")
  public String xml(Output.Item body) {
    return body.name;
  }

  @POST
  @Path("string")
  public String string(String body) {
    return body;
  }

  @POST
  @Path("bytes")
  public int bytes(byte[] body) {
    return body.length;
  }

  @POST
  @Path("number")
  public String number(Long body) {
    return String.valueOf(body);
  }

  @POST
  @Path("file")
  public long file(File body) {
    return body.length();
  }

  @POST
  @Path("stream")
  public String stream(InputStream body) throws IOException {
    return body.markSupported() + " " + body.readAllBytes().length;
  }

  @POST
  @Path("reader")
  public long reader(Reader body) throws IOException {
    return body.transferTo(Writer.nullWriter());
  }

  @POST
  @Path("form")
  public String form(@FormParam("a") String a) {
    return String.valueOf(a);
  }

  @GET
  @Path("query")
  public int query(@QueryParam("n") int n) {
    return n;
  }

  @POST
  @Path("parts")
  @Consumes("multipart/form-data")
  public String parts(List<EntityPart> parts) {
    try {
      return "read " + parts.get(0).getContent(Count.class);
    } catch (ProcessingException | JsonbException | IOException unreadable) {
      return "caught " + unreadable.getClass().getSimpleName();
    }
  }
}
