package dev.catchment.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.reporting.legacy.xml.LegacyXmlReportGeneratingListener;

/** Runs the classes named {@code *IT} on one server, and exits with 0 if all have passed. */
public final class SuiteRun {
  /** As for Failsafe: classes or {@code Class#method}, with commas between them and wildcards. */
  private static final Pattern CHOSEN =
      Pattern.compile(
          "(" + System.getProperty("it.test").replace(",", "|").replace("*", ".*") + ")(#.*)?");

  private SuiteRun() {}

  /** The file in which a run leaves its failures, for {@link Suite} to print. */
  static Path failuresOf(String server) {
    return reportsOf(server).resolve("failures.txt");
  }

  private static Path reportsOf(String server) {
    return Path.of("target", "suite-reports", server);
  }

  public static void main(String[] arguments) throws IOException {
    List<ClassSelector> classes =
        ReflectionSupport.streamAllClassesInPackage(
                SuiteRun.class.getPackageName(), type -> true, name -> name.endsWith("IT"))
            .sorted(Comparator.comparing(Class::getName))
            .map(DiscoverySelectors::selectClass)
            .toList();
    PostDiscoveryFilter filter = test -> FilterResult.includedIf(isChosen(test));
    SuiteReport report = new SuiteReport(ServerContainer.NAME);
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request().selectors(classes).filters(filter).build(),
            report,
            new LegacyXmlReportGeneratingListener(
                reportsOf(ServerContainer.NAME), new PrintWriter(System.err, true, UTF_8)));
    Files.write(failuresOf(ServerContainer.NAME), report.failures().getBytes(UTF_8));
    System.exit(report.hasPassed() ? 0 : 1);
  }

  private static boolean isChosen(TestDescriptor test) {
    return test.getSource().orElse(null) instanceof MethodSource method
        && CHOSEN
            .matcher(method.getJavaClass().getSimpleName() + "#" + method.getMethodName())
            .matches();
  }
}
