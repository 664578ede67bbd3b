package dev.catchment.internal.pipeline;

import dev.catchment.internal.request.RequestHead;
import dev.catchment.internal.request.ResourceMethod;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Optional;

/** The request as Jakarta REST sees it, after the application's pre-matching filters. */
public interface Routing extends RequestHead {
  Optional<ResourceInfo> resource();

  List<ResourceMethod> candidates();

  Providers providers();

  UriInfo uri();

  /** Whether a servlet filter can still answer an exception that the runtime does not map. */
  boolean letsExceptionsOut();
}
