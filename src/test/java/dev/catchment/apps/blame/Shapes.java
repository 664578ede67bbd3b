package dev.catchment.apps.blame;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** Classes whose JSON Jackson is told to shape otherwise. */
@Path("shapes")
@RequestScoped
public class Shapes {
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public static class Point {
    public int x;
  }

  public static class Sku {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Sku(String text) {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Bus.class, name = "bus"))
  public interface Vehicle {}

  public static class Bus implements Vehicle {
    public int line;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  public static class Wrapped {}

  public static class Box<T> {
    public T content;
  }

  public static class Body {
    public Point point;
    public Sku sku;
    public List<Vehicle> vehicles;
    public Wrapped wrapped;
    public Box<UUID> box;

    public void setNested(String json) throws IOException {
      new ObjectMapper().readValue(json, Integer.class);
    }
  }

  @POST
  @Consumes("application/json")
  public void take(Body body) {}
}
