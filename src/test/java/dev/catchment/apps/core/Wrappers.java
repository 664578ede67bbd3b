package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.apps.common.Lookup;
import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Needs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.concurrent.CompletableFuture;

/** Failures that arrive inside the server's own exceptions. */
@Path("")
@RequestScoped
public class Wrappers {
  public static class Mine extends RuntimeException {}

  @Provider
  public static class MineMapper implements ExceptionMapper<Mine> {
    @Override
    public Response toResponse(Mine exception) {
      return Response.status(451).type("text/plain").entity("my mapper").build();
    }
  }

  static RuntimeException make(String kind) {
    return kind.equals("mine") ? new Mine() : (RuntimeException) Throwing.make(kind, null);
  }

  @ApplicationScoped
  @Needs(ENTERPRISE)
  public static class Service {
    @Inject Bean bean;

    @Transactional
    public String fail(String kind) {
      throw make(kind);
    }

    @Transactional
    public String failInBean(String kind) {
      return bean.fail(kind);
    }
  }

  public static String fail(String kind) {
    throw make(kind);
  }

  @GET
  @Path("in/{wrapper}/{kind}")
  public Object wrapped(@PathParam("wrapper") String wrapper, @PathParam("kind") String kind)
      throws Exception {
    return switch (wrapper) {
      case "ejb" -> Lookup.bean(Bean.class).fail(kind);
      case "transaction" -> Lookup.bean(Service.class).fail(kind);
      case "transaction-and-ejb" -> Lookup.bean(Service.class).failInBean(kind);
      case "join" -> CompletableFuture.failedFuture(make(kind)).join();
      case "future" -> CompletableFuture.failedFuture(make(kind)).get();
      case "reflection" -> Wrappers.class.getMethod("fail", String.class).invoke(null, kind);
      case "return" -> make(kind);
      default -> throw make(kind);
    };
  }
}
