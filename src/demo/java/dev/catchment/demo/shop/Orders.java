package dev.catchment.demo.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Path("orders")
@RequestScoped
public class Orders {
  public static class Item {
    @NotBlank public String sku;

    @Min(1)
    public int quantity;
  }

  public static class Order {
    @NotEmpty public List<@Valid Item> items;
  }

  @POST
  @Consumes("application/json")
  public void place(@Valid @NotNull Order order) {
    throw new SoldOut(order.items.get(0).sku);
  }
}
