package dev.catchment.bench;

import dev.catchment.bench.app.Work;
import dev.catchment.bench.variants.Aborts;
import dev.catchment.bench.variants.Bulk;
import dev.catchment.bench.variants.Floor;
import dev.catchment.bench.variants.FloorWithLine;
import dev.catchment.bench.variants.Hooks;
import dev.catchment.bench.variants.Peer;
import dev.catchment.bench.variants.SameReply;
import dev.catchment.bench.variants.Usage;
import dev.catchment.bench.variants.Usual;
import dev.catchment.bench.variants.UsualWithLine;
import dev.catchment.servers.Server;
import dev.catchment.servers.Wars;
import io.quarkiverse.resteasy.problem.HttpProblem;
import java.io.IOException;
import java.util.List;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** One application, in a WAR for each way of handling its failures. */
final class Deployments {
  /** The peer's classes that run without Quarkus. */
  private static final String PEER_CLASSES =
      ".*/(ExceptionMapperBase|DefaultExceptionMapper|HttpProblem(\\$.*)?|InstanceUtils|jaxrs/NotFoundExceptionMapper"
          + "|JsonbProblemSerializer|PostProcessorsRegistry|Problem(Logger|DefaultsProvider|Context|PostProcessor))\\.class";

  private Deployments() {}

  static List<WebArchive> all(String server) {
    return List.of(
        without("stock").addClass(Usage.class),
        without("stock-again"),
        without("floor").addClass(Floor.class),
        without("floor-line").addClass(FloorWithLine.class),
        without("same-reply").addClass(SameReply.class),
        without("hooks").addClass(Hooks.class),
        without("hooks-reply").addClasses(Hooks.class, SameReply.class),
        without("usual").addClass(Usual.class),
        without("usual-line").addClass(UsualWithLine.class),
        peer(server),
        with("catchment"),
        without("bulk-stock").addClass(Bulk.class),
        with("bulk").addClass(Bulk.class),
        Wars.configured(with("pages"), "catchment.page.default=/error.html")
            .addAsWebResource(new StringAsset("Sorry"), "error.html"));
  }

  /** The path of a resource in a variant. */
  static String path(String variant, String resource) {
    return "/" + context(variant) + "/api/" + resource;
  }

  /** All are of one length, since a server copies a path many times, and the log has it. */
  private static String context(String variant) {
    return "%04x".formatted(variant.hashCode() & 0xFFFF);
  }

  static void deploy(WebArchive war, Server server) throws IOException {
    if (!server.deploy(war)) {
      throw new IOException(war.getName() + " did not deploy; see " + server.logFile());
    }
  }

  private static WebArchive peer(String server) {
    JavaArchive whole =
        ShrinkWrap.createFromZipFile(JavaArchive.class, Wars.jarOf(HttpProblem.class));
    WebArchive war =
        without("peer")
            .addClass(Peer.class)
            .addAsLibrary(
                ShrinkWrap.create(JavaArchive.class, "peer.jar")
                    .merge(whole, Filters.include(PEER_CLASSES)));
    return server.equals("wildfly") // which has SLF4J itself
        ? war
        : war.addAsLibraries(
            Wars.jarOf(org.slf4j.Logger.class), Wars.jarOf(org.slf4j.jul.JULServiceProvider.class));
  }

  static WebArchive without(String name) {
    return application(ShrinkWrap.create(WebArchive.class, context(name) + ".war"));
  }

  static WebArchive with(String name) {
    return application(Wars.withCatchment(context(name))).addClass(Aborts.class);
  }

  private static WebArchive application(WebArchive war) {
    return Wars.withoutTelemetryAndOpenApi(war.addPackage(Work.class.getPackage()));
  }
}
