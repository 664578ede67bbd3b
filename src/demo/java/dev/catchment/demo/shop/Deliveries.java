package dev.catchment.demo.shop;

import dev.catchment.Abort;
import dev.catchment.Problem;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

@Path("deliveries")
@RequestScoped
public class Deliveries {
  public enum Speed {
    STANDARD,
    EXPRESS
  }

  public static class Delivery {
    public LocalDate day;
    public Speed speed;
    public List<Integer> stops;
  }

  @POST
  @Consumes("application/json")
  public void book(Delivery delivery) {
    if (delivery.day != null && delivery.day.getDayOfWeek() == DayOfWeek.SUNDAY) {
      throw new Abort(Problem.of(422).withError("#/day", "must not be a Sunday"));
    }
  }

  @GET
  public List<Delivery> between(@QueryParam("from") int from, @QueryParam("to") int to) {
    if (to < from) {
      throw new Abort(Problem.of(400).withParameterError("to", "query", "must not be below from"));
    }
    return List.of();
  }

  /** Books next Sunday, so that a link can show the refusal. */
  @GET
  @Path("sunday")
  public void sunday(@QueryParam("speed") Speed speed) {
    Delivery delivery = new Delivery();
    delivery.day = LocalDate.now(ZoneOffset.UTC).with(DayOfWeek.SUNDAY);
    delivery.speed = speed;
    book(delivery);
  }
}
