package dev.catchment.apps.blame;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.serializer.DeserializationContext;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.stream.JsonParser;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.URI;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;

/** Each place where the application's code runs while a body is read, for JSON-B and Jackson. */
@Path("bodies")
@RequestScoped
@Consumes("application/json")
public class Bodies {
  public static class Code {}

  public static class Adapter extends StdConverter<String, Code>
      implements JsonbAdapter<Code, String> {
    @Override
    public Code convert(String text) {
      Faults.raise(text);
      return new Code();
    }

    @Override
    public Code adaptFromJson(String text) {
      return convert(text);
    }

    @Override
    public String adaptToJson(Code code) {
      return "";
    }
  }

  public static class Deserializer extends JsonDeserializer<Code>
      implements JsonbDeserializer<Code> {
    @Override
    public Code deserialize(JsonParser parser, DeserializationContext context, Type type) {
      return new Adapter().convert(parser.getString());
    }

    @Override
    public Code deserialize(
        com.fasterxml.jackson.core.JsonParser parser,
        com.fasterxml.jackson.databind.DeserializationContext context)
        throws IOException {
      return new Adapter().convert(parser.getText());
    }
  }

  /** Leaves the complaint to the reader. */
  public static class Delegating extends JsonDeserializer<Code> implements JsonbDeserializer<Code> {
    @Override
    public Code deserialize(JsonParser parser, DeserializationContext context, Type type) {
      parser.getInt();
      return new Code();
    }

    @Override
    public Code deserialize(
        com.fasterxml.jackson.core.JsonParser parser,
        com.fasterxml.jackson.databind.DeserializationContext context)
        throws IOException {
      parser.getIntValue();
      return new Code();
    }
  }

  public static class Made {
    @JsonbCreator
    @JsonCreator
    public Made(@JsonbProperty("text") @JsonProperty("text") String text) {
      Faults.raise(text);
    }
  }

  public static class Produced {
    @JsonbCreator
    @JsonCreator
    public static Produced of(@JsonbProperty("text") @JsonProperty("text") String text) {
      Faults.raise(text);
      return new Produced();
    }
  }

  public record Compact(String text) {
    public Compact {
      Faults.raise(text);
    }
  }

  public static class Body {
    @JsonbTypeAdapter(Adapter.class)
    @JsonDeserialize(converter = Adapter.class)
    public Code adapter;

    @JsonbTypeDeserializer(Deserializer.class)
    @JsonDeserialize(using = Deserializer.class)
    public Code deserializer;

    @JsonbTypeDeserializer(Delegating.class)
    @JsonDeserialize(using = Delegating.class)
    public Code delegating;

    public Made constructor;
    public Produced factory;
    public Compact record;
    public List<Body> list;
    public Map<String, Integer> counts;
    public int count;
    public BigDecimal price;
    public Date date;
    public UUID uuid;
    public URI uri;
    public TimeUnit unit;
    private String kept;

    public void setSetter(String text) {
      kept = text;
      Faults.raise(text);
    }

    @Override
    public String toString() {
      return "Body " + kept;
    }
  }

  public abstract static class Abstract {
    public String text;
  }

  static class Inaccessible {
    public String text;

    Inaccessible(int a, int b) {}
  }

  public static class Throwing {
    public String text;

    public Throwing() {
      throw new IllegalArgumentException("No default tenant");
    }
  }

  public static class Uninitialized {
    static final int LIMIT = Integer.parseInt(System.getProperty("no.such.property"));
    public String text;
  }

  public static class BadDate {
    @JsonbDateFormat("yyyy-bb")
    @JsonFormat(pattern = "yyyy-bb")
    public Date text;
  }

  public static class BadNumber {
    @JsonbNumberFormat("#.#.#")
    @JsonDeserialize(as = String.class)
    public BigDecimal text;
  }

  public static class Unmakeable extends Deserializer {
    public Unmakeable() {
      throw new IllegalArgumentException("No code list");
    }
  }

  public static class BadDeserializer {
    @JsonbTypeDeserializer(Unmakeable.class)
    @JsonDeserialize(using = Unmakeable.class)
    public Code text;
  }

  @POST
  public void body(Body body) {}

  @POST
  @Path("abstract")
  public void ofAbstract(Abstract body) {}

  @POST
  @Path("inaccessible")
  public void inaccessible(Inaccessible body) {}

  @POST
  @Path("throwing")
  public void throwing(Throwing body) {}

  @POST
  @Path("uninitialized")
  public void uninitialized(Uninitialized body) {}

  @POST
  @Path("date-format")
  public void badDate(BadDate body) {}

  @POST
  @Path("number-format")
  public void badNumber(BadNumber body) {}

  @POST
  @Path("deserializer")
  public void badDeserializer(BadDeserializer body) {}

  public static class Box<T> {
    public T content;
  }

  @POST
  @Path("box")
  public String box(Box<Integer> box) {
    return "content " + box.content;
  }

  @Provider
  public static class Gunzip implements ReaderInterceptor {
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
      if ("gzip".equals(context.getHeaders().getFirst("Content-Encoding"))) {
        context.setInputStream(new GZIPInputStream(context.getInputStream()));
      }
      return context.proceed();
    }
  }

  @XmlRootElement
  public static class Note {
    public int count;
    public TimeUnit unit;
  }

  @POST
  @Path("xml")
  @Consumes("application/xml")
  public String xml(Note note) {
    return note.count + " " + note.unit;
  }

  @POST
  @Path("parts")
  @Consumes("multipart/form-data")
  public String parts(List<EntityPart> parts) throws IOException {
    for (EntityPart part : parts) {
      if (part.getName().isEmpty()) {
        continue;
      }
      part.getContent(Body.class);
    }
    return "parts " + parts.size();
  }

  @POST
  @Path("part")
  @Consumes("multipart/form-data")
  public String part(@FormParam("body") EntityPart part) throws IOException {
    part.getContent(Body.class);
    return "part";
  }

  @POST
  @Path("abstract-part")
  @Consumes("multipart/form-data")
  public void abstractPart(List<EntityPart> parts) throws IOException {
    parts.get(0).getContent(Abstract.class);
  }
}
