package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.RethrowException;
import dev.catchment.servers.Needs;
import jakarta.annotation.Priority;
import jakarta.ejb.Stateless;
import jakarta.ws.rs.core.Response;

@Stateless
@Priority(60)
@Needs(ENTERPRISE)
public class Enterprise implements ExceptionFilter<Filters.Base> {
  @Override
  public Response process(ExceptionSource<Filters.Base> source) {
    source.exception().turns.add("ejb");
    throw new RethrowException();
  }
}
