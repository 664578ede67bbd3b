package dev.catchment.apps.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.catchment.apps.common.Throwing;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An application that has chosen Jackson, by a property for Payara and in web.xml for WildFly. */
@ApplicationPath("api")
public class JacksonApi extends Application {
  @Override
  public Map<String, Object> getProperties() {
    return Map.of("jersey.config.jsonFeature", "JacksonFeature");
  }

  /** No record: the Jackson of WildFly 28 cannot fill one under a naming strategy. */
  @JsonPropertyOrder({"label", "unit-count"})
  public static class Item {
    @JsonProperty("label")
    @NotBlank
    public String name;

    @Min(1)
    public int unitCount;
  }

  public static class Order {
    public List<@Valid Item> lineItems;
  }

  public interface Unbuildable {}

  @Provider
  public static class Mapper implements ContextResolver<ObjectMapper> {
    private final ObjectMapper mapper =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE);

    @Override
    public ObjectMapper getContext(Class<?> type) {
      return mapper;
    }
  }

  public static class Bag extends HashMap<String, Object> {}

  @Path("")
  @Produces("application/json")
  @Consumes("application/json")
  public static class Orders {
    @POST
    @Path("orders")
    public Order place(@Valid Order order) {
      return order;
    }

    @POST
    @Path("bag")
    public Bag bag(Bag body) {
      return body;
    }

    @POST
    @Path("unbuildable")
    public void unbuildable(Unbuildable body) {}

    @GET
    @Path("getter/{size}")
    public List<Object> getter(@PathParam("size") int size) {
      return List.of("p".repeat(size), new Throwing.Unwritable());
    }

    @GET
    @Path("own-parse")
    public Order ownParse() throws IOException {
      return new ObjectMapper().readValue("{secret", Order.class);
    }
  }
}
