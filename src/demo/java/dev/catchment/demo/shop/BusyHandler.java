package dev.catchment.demo.shop;

import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;

@Named("busy")
@ApplicationScoped
public class BusyHandler implements ErrorHandler {
  @Override
  public Response handle(ErrorDetail error) {
    return error.problem().with("queue", "/waiting-room").toResponse();
  }
}
