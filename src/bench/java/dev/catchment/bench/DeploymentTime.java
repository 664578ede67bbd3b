package dev.catchment.bench;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** What the jar adds to deploying a small WAR on a running server. */
final class DeploymentTime {
  /** Payara looks for new files once a second, but says how long it then took. */
  private static final Pattern OWN_FIGURE = Pattern.compile("deployed in ([\\d,]+) milliseconds");

  private final Server server;
  private final Rounds rounds = new Rounds("Milliseconds");

  DeploymentTime(Server server) {
    this.server = server;
    rounds.add("Without the jar", trial(Deployments.without("timed")), "Without the jar");
    rounds.add("With the jar", trial(Deployments.with("timed")), "Without the jar");
  }

  void measure(int count) throws IOException {
    rounds.warmUp(Duration.ofSeconds(10));
    rounds.measure(server.name() + ", deployment", count);
  }

  private Rounds.Trial trial(WebArchive war) {
    return () -> {
      new Meter(server).emptyLog();
      long start = System.nanoTime();
      Deployments.deploy(war, server);
      double millis = (System.nanoTime() - start) / 1e6;
      Matcher own = OWN_FIGURE.matcher(server.log());
      server.undeploy(war);
      return new double[] {own.find() ? Double.parseDouble(own.group(1).replace(",", "")) : millis};
    };
  }
}
