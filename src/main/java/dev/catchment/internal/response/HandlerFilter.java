package dev.catchment.internal.response;

import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.core.settings.Pages.Page;
import dev.catchment.internal.pipeline.Beans.Scope;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;

/** Lets the configured {@link ErrorHandler} write the reply. */
@Priority(30)
public final class HandlerFilter extends ReplyFilter {
  @Override
  public void apply(Reply reply, Exchange exchange) {
    if (reply.entity() instanceof Problem problem) {
      exchange.setProblem(problem);
    }
    Failure failure = exchange.failure();
    Page page = page(reply, exchange).filter(Page::isHandler).orElse(null);
    if (failure == null || page == null) {
      return;
    }
    Pipeline pipeline = exchange.pipeline();
    Scope scope = pipeline.enter(failure);
    try {
      ErrorHandler handler = pipeline.handlers().get(page.target());
      Objects.requireNonNull(handler, "No ErrorHandler bean has this name");
      Response response = Objects.requireNonNull(handler.handle(failure), "It returned null");
      int status = response.getStatus() < 300 ? reply.status() : response.getStatus();
      reply.become(status, response.getMetadata(), response.getEntity());
      new ProblemFilter().apply(reply, exchange);
    } catch (Throwable thrown) {
      pipeline.log().broken("The handler '" + page.target() + "'", thrown, failure);
    } finally {
      scope.exit();
    }
  }

  /** The page or handler for a reply. An entity that the application wrote has none. */
  static Optional<Page> page(Reply reply, Exchange exchange) {
    Failure failure = exchange.failure();
    if (failure == null
        || !(reply.entity() instanceof Problem
            || (reply.status() < 400 && failure.answeredBy().isEmpty()))) {
      return Optional.empty();
    }
    return exchange.pipeline().settings().pages().find(failure.status(), failure.getException());
  }
}
