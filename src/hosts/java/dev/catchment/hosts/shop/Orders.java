package dev.catchment.hosts.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;

@Path("orders")
@Produces(MediaType.APPLICATION_JSON)
public class Orders {
  public static class Order {
    @JsonProperty("item_sku")
    @JsonbProperty("item_sku")
    @NotBlank
    public String sku;

    public int quantity;
  }

  @GET
  public List<Integer> list(@QueryParam("limit") int limit) {
    return List.of(limit);
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  public Response place(@Valid Order order) {
    return Response.status(201).header("X-Order", "7").entity(order).build();
  }

  @POST
  @Path("coupon")
  public String redeem(@FormParam("code") String code) {
    return code;
  }

  @GET
  @Path("export")
  @Produces(MediaType.TEXT_PLAIN)
  public StreamingOutput export(@QueryParam("broken") boolean broken) {
    return out -> {
      out.write("A-1,2\n".repeat(50_000).getBytes(UTF_8));
      out.flush();
      if (broken) {
        throw new IllegalStateException("The cursor is closed");
      }
    };
  }
}
