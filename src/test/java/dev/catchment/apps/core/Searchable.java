package dev.catchment.apps.core;

import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;

/** Declares a resource method's annotations on an interface. */
public interface Searchable {
  @GET
  @Path("search")
  void search(@QueryParam("size") @Min(1) int size);
}
