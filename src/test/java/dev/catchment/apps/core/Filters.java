package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.CDI;

import dev.catchment.Abort;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Needs;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Filters of every kind. Each notes its turn in the exception, and the last one tells the order.
 */
@Path("filters")
@RequestScoped
public class Filters {
  public static class Base extends RuntimeException {
    final List<String> turns = new ArrayList<>();

    Base(String mode) {
      super(mode);
    }
  }

  public static class Special extends Base {
    Special(String mode) {
      super(mode);
    }
  }

  @NameBinding
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Guarded {}

  @RequestScoped
  public static class Visit {
    public String name() {
      return "injected";
    }
  }

  abstract static class Passing<E extends Base> implements ExceptionFilter<E> {
    abstract String name();

    @Override
    public Response process(ExceptionSource<E> source) {
      source.exception().turns.add(name());
      throw new RethrowException();
    }
  }

  @ApplicationScoped
  @Priority(10)
  public static class First implements ExceptionFilter<Base> {
    @Override
    public Response process(ExceptionSource<Base> source) throws Exception {
      source.exception().turns.add("first");
      return switch (source.exception().getMessage()) {
        case "null" -> null;
        case "broken" -> throw new IOException("secret of a filter");
        case "abort" -> throw new Abort(410, "Replaced");
        case "wae" -> throw new NotFoundException();
        case "replace" ->
            throw new RethrowException(new UnsupportedOperationException("secret replacement"));
        case "problem" -> Problem.of(409).withDetail("Back next week").toResponse();
        case "bare" -> Response.status(403).build();
        case "recover" -> Response.ok(Map.of("fallback", true)).build();
        case "source" ->
            Response.status(400)
                .entity(
                    source.method()
                        + " "
                        + source.requestUri().getQuery()
                        + " "
                        + source.headers().get("x-NOTE")
                        + " "
                        + source.resource().orElseThrow().getResourceMethod().getName()
                        + " "
                        + source.isResponseCommitted())
                .build();
        default -> throw source.exception();
      };
    }
  }

  @RequestScoped
  @Priority(20)
  @Needs(CDI)
  public static class Scoped extends Passing<Base> {
    @Inject Visit visit;

    @Override
    String name() {
      return visit.name();
    }
  }

  @Dependent
  @Priority(30)
  public static class AnyBase extends Passing<Base> {
    @Override
    String name() {
      return "general";
    }
  }

  @Dependent
  @Priority(30)
  public static class OnlySpecial extends Passing<Special> {
    @Override
    String name() {
      return "specific";
    }
  }

  @ApplicationScoped
  @Priority(40)
  @Guarded
  public static class Bound extends Passing<Base> {
    @Override
    String name() {
      return "bound";
    }
  }

  @ApplicationScoped
  @Needs(CDI)
  public static class Factory {
    @jakarta.enterprise.inject.Produces
    @Priority(50)
    ExceptionFilter<Base> produced() {
      return source -> {
        source.exception().turns.add("produced");
        throw new RethrowException();
      };
    }
  }

  @ApplicationScoped
  public static class Last implements ExceptionFilter<Base> {
    @Override
    public Response process(ExceptionSource<Base> source) {
      return Response.status(422).entity(String.join(" ", source.exception().turns)).build();
    }
  }

  @ApplicationScoped
  @Priority(9000)
  public static class CatchAll implements ExceptionFilter<Throwable> {

    @Override
    public Response process(ExceptionSource<Throwable> source) {
      if (source.isResponseCommitted()) {
        Events.add("told " + source.requestUri().getPath());
      } else if (!source.headers().containsKey("X-Catch-All")) {
        throw new RethrowException();
      }
      return Response.status(599)
          .type("application/vnd.shop")
          .header("X-Mine", "1")
          .entity("all mine")
          .build();
    }
  }

  @GET
  @Path("base/{mode}")
  public String base(@PathParam("mode") String mode) {
    throw new Base(mode);
  }

  @GET
  @Path("special")
  public String special() {
    throw new Special("pass");
  }

  @GET
  @Path("guarded")
  @Guarded
  public String guarded() {
    throw new Base("pass");
  }

  @GET
  @Path("later")
  @Guarded
  public void later(@Suspended AsyncResponse response) {
    Throwing.onForeignThread(() -> response.resume(new Base("pass")));
  }
}
