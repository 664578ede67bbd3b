package dev.catchment.internal.response;

import dev.catchment.Problem;
import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import jakarta.annotation.Priority;

/** Gives a problem to an error that has no entity, and an id to a problem that was returned. */
@Priority(40)
public final class ProblemFilter extends ReplyFilter {
  @Override
  public void apply(Reply reply, Exchange exchange) {
    Object entity = reply.entity();
    int status = reply.status();
    Failure failure = exchange.failure();
    if (status > 599 || !(entity instanceof Problem || (entity == null && status >= 400))) {
      return;
    }
    if (entity == null && failure == null && exchange.transport().hasBodyOfResource()) {
      return;
    }
    Problem problem =
        entity instanceof Problem given ? Pipeline.withStatus(given, status) : Problem.of(status);
    if (failure == null) {
      problem = exchange.pipeline().returned(problem, exchange).problem();
    } else if (!problem.equals(failure.problem())) {
      problem = failure.context().stamp(problem);
    }
    reply.setEntity(status / 100 == 3 ? null : problem);
  }
}
