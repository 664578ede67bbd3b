package dev.catchment.bench.variants;

import dev.catchment.Abort;
import dev.catchment.bench.app.Work;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Only in the variants that have Catchment. */
@Path("abort")
@ApplicationScoped
@Produces("application/json")
public class Aborts {
  @GET
  public Work.Item abort() {
    throw new Abort(404);
  }
}
