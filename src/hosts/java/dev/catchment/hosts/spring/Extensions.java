package dev.catchment.hosts.spring;

import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import dev.catchment.hosts.shop.Failures.SoldOut;
import dev.catchment.hosts.shop.SoldOutFilter;
import jakarta.annotation.Priority;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.Response;
import java.lang.System.Logger.Level;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.context.annotation.RequestScope;

/** Filters, a handler and a listener, as the kinds of bean that Spring has. */
@Configuration
public class Extensions {
  /** Only the instance tells what this filter is for. */
  @Bean
  ExceptionFilter<?> soldOut() {
    return new SoldOutFilter();
  }

  /** Only the method tells what this filter is for. */
  @Bean
  @Order(100)
  ExceptionFilter<SoldOut> forStaff() {
    return source -> {
      if (!source.headers().containsKey("X-Staff")) {
        throw new RethrowException();
      }
      return Problem.of(409).withDetail("Ask the warehouse").toResponse();
    };
  }

  /** Spring wraps this filter in a proxy. */
  @Component
  @RequestScope
  @Priority(200)
  public static class ForOneRequest implements ExceptionFilter<SoldOut> {
    private final HttpServletRequest request;

    public ForOneRequest(HttpServletRequest request) {
      this.request = request;
    }

    @Override
    public Response process(ExceptionSource<SoldOut> source) {
      if (request.getParameter("branch") == null) {
        throw new RethrowException();
      }
      return Problem.of(409).withDetail("Try " + request.getParameter("branch")).toResponse();
    }
  }

  /** Spring lets a method make no bean after all. */
  @Bean
  ErrorListener turnedOff() {
    return null;
  }

  @Bean
  ErrorHandler busy() {
    return error -> error.problem().with("help", "/support").toResponse();
  }

  /** A listener turns the default log off, so only one test asks for it. */
  @Bean
  @ConditionalOnProperty("shop.listen")
  ErrorListener listener() {
    return error -> System.getLogger("shop").log(Level.INFO, "Heard of " + error.errorId());
  }
}
