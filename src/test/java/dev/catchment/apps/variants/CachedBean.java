package dev.catchment.apps.variants;

import jakarta.ejb.Stateless;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;

/** Sets a header that must not go out with an error, and then fails inside an EJB. */
@Stateless
@Path("cached")
public class CachedBean {
  @GET
  public String get(@Context HttpServletResponse response) {
    response.setHeader("Cache-Control", "max-age=60");
    throw new IllegalStateException("secret");
  }
}
