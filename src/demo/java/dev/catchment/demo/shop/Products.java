package dev.catchment.demo.shop;

import dev.catchment.Abort;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;

@Path("products")
@Produces("application/json")
@RequestScoped
public class Products {
  public record Product(int id, String name) {}

  private static final List<Product> ALL =
      List.of(new Product(1, "Rain barrel"), new Product(2, "Gutter"));

  public static class Paging {
    @QueryParam("size")
    @DefaultValue("10")
    @Positive
    public int size;
  }

  @GET
  public List<Product> list(@Valid @BeanParam Paging paging) {
    return ALL.stream().limit(paging.size).toList();
  }

  @GET
  @Path("{id}")
  public Product find(@PathParam("id") int id) {
    return ALL.stream()
        .filter(product -> product.id() == id)
        .findFirst()
        .orElseThrow(() -> new Abort(404, "There is no product " + id));
  }
}
