package dev.catchment.apps.declared;

import dev.catchment.Abort;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;

/** The application's own security, which runs after matching. */
@Provider
public class Guard implements ContainerRequestFilter, ContainerResponseFilter {

  @Context ResourceInfo resource;

  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getHeaderString("X-Stranger") != null
        && !resource.getResourceMethod().isAnnotationPresent(PermitAll.class)) {
      throw new Abort(401, "Log in for " + request.getUriInfo().getPath().replaceFirst("^/", ""));
    }
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    response.getHeaders().putSingle("X-Guard", "seen");
  }
}
