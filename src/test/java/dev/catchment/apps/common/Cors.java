package dev.catchment.apps.common;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.Provider;

/** The application's response filter. It adds rather than sets, so a second run shows. */
@Provider
public class Cors implements ContainerResponseFilter {
  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    response.getHeaders().add("Access-Control-Allow-Origin", "*");
    response.getHeaders().add("X-Seen-Status", response.getStatus());
    if (request.getHeaderString("X-Break-Filter") != null) {
      throw new IllegalStateException("secret filter");
    }
  }
}
