package dev.catchment.it;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Prints the time of each class as it ends, and then what was left out and why, and the counts.
 * Each line names the server, because two runs share the console.
 */
final class SuiteReport extends SummaryGeneratingListener {
  private static final int FRAMES = 15;

  private final String server;
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private long classStart;
  private TestPlan plan;

  SuiteReport(String server) {
    this.server = server;
  }

  /** A run that has found no test has not passed. */
  boolean hasPassed() {
    return getSummary().getTotalFailureCount() == 0
        && getSummary().getTestsSucceededCount() + leftOut.size() > 0;
  }

  String failures() {
    StringWriter text = new StringWriter();
    getSummary().printFailuresTo(new PrintWriter(text), FRAMES);
    return text.toString();
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    super.testPlanExecutionStarted(plan);
    this.plan = plan;
    classStart = getSummary().getTimeStarted();
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    super.executionSkipped(test, reason);
    // A class counts as its methods, and a parameterized method as one.
    leftOut.merge(reason, Math.max(1, plan.getChildren(test).size()), Integer::sum);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    super.executionFinished(test, result);
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      String reason = result.getThrowable().orElseThrow().getMessage();
      leftOut.merge(reason.replace("Assumption failed: ", ""), 1, Integer::sum);
    }
    if (test.getSource().orElse(null) instanceof ClassSource) {
      print(test.getDisplayName() + " took " + secondsSince(classStart));
      classStart = System.currentTimeMillis();
    }
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    super.testPlanExecutionFinished(plan);
    leftOut.forEach((reason, count) -> print("Left out " + count + ": " + reason));
    System.out.printf(
        "%s: %d passed, %d failed, %d skipped, in %s%n",
        server,
        getSummary().getTestsSucceededCount(),
        getSummary().getTotalFailureCount(),
        leftOut.values().stream().mapToInt(count -> count).sum(),
        secondsSince(getSummary().getTimeStarted()));
  }

  private void print(String line) {
    System.out.println("[" + server + "] " + line);
  }

  private static String secondsSince(long millis) {
    return Math.round((System.currentTimeMillis() - millis) / 1000.0) + " s";
  }
}
