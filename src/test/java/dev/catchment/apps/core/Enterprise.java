package dev.catchment.apps.core;

import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.RethrowException;
import jakarta.annotation.Priority;
import jakarta.ejb.Stateless;
import jakarta.ws.rs.core.Response;

@Stateless
@Priority(60)
public class Enterprise implements ExceptionFilter<Filters.Base> {
  @Override
  public Response process(ExceptionSource<Filters.Base> source) {
    source.exception().turns.add("ejb");
    throw new RethrowException();
  }
}
