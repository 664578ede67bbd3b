package dev.catchment.hosts.spring;

import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import jakarta.ws.rs.core.Response;
import java.util.NoSuchElementException;
import org.springframework.stereotype.Component;

@Component
public class OutOfStock implements ExceptionFilter<NoSuchElementException> {
  @Override
  public Response process(ExceptionSource<NoSuchElementException> source) {
    return Problem.of(404).withDetail("We do not have that").toResponse();
  }
}
