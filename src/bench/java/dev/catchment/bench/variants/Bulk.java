package dev.catchment.bench.variants;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Takes bodies in which a client can make much go wrong at once. */
@Path("bulk")
@ApplicationScoped
@Consumes("application/json")
public class Bulk {
  public static class Line {
    public Integer id;
    @NotBlank public String sku;
  }

  public static class Order {
    public List<@Valid Line> lines;
    public LinkedList<@Valid Line> queue;
    public Map<String, @Valid Order> named;
    public Order next;
    public List<Integer> counts;
    public List<Double> weights;
    public List<LocalDate> days;
    public List<UUID> ids;
    public int last;
  }

  @Inject Validator validator;

  @POST
  public void add(@Valid Order order) {}

  @POST
  @Path("copies")
  public void copies(Order order) {
    Set<ConstraintViolation<?>> violations = new HashSet<>();
    for (Line line : order.lines) {
      Line copy = new Line();
      copy.id = line.id;
      copy.sku = line.sku;
      violations.addAll(validator.validate(copy));
    }
    throw new ConstraintViolationException(violations);
  }
}
