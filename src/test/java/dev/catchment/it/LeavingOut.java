package dev.catchment.it;

import dev.catchment.servers.Capability;
import dev.catchment.servers.Needs;
import java.util.List;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Leaves out a test that {@link Needs} what the runtime lacks. The report has the reason. */
final class LeavingOut implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    List<Capability> lacking =
        context.getElement().map(ServerContainer.PLATFORM::lacks).orElse(List.of());
    return lacking.isEmpty()
        ? ConditionEvaluationResult.enabled("It has all it needs")
        : ConditionEvaluationResult.disabled("Needs " + lacking);
  }
}
