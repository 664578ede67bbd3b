package dev.catchment.hosts.spring;

import org.springframework.stereotype.Component;

  @Component
  public class OutOfStock implements ExceptionFilter<NoSuchElementException> {
    @Override
    public Response process(ExceptionSource<NoSuchElementException> source) {
      return Problem.of(404).withDetail("We do not have that").toResponse();
    }
  }

