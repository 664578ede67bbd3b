package dev.catchment.it;

import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.JACKSON;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.UNDERTOW;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.jakarta.rs.base.ProviderBase;
import com.fasterxml.jackson.jakarta.rs.json.JacksonJsonProvider;
import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Lookup;
import dev.catchment.apps.common.Throwing;
import dev.catchment.apps.declared.library.Vouchers;
import dev.catchment.apps.variants.BundledJackson;
import dev.catchment.apps.variants.JacksonChoice;
import dev.catchment.apps.variants.JacksonTimes;
import dev.catchment.demo.shop.CardExpired;
import dev.catchment.demo.shop.InsufficientFunds;
import dev.catchment.servers.Wars;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import java.io.File;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The deployments that several test classes share. */
final class Apps {
  private Apps() {}

  /** A WAR with the classes of dev.catchment.apps.NAME and the files of src/test/webapps/NAME. */
  static WebArchive named(String name) {
    String folder = "src/test/webapps/" + name;
    WebArchive war =
        new File(folder).exists() ? Wars.withCatchment(name, folder) : Wars.withCatchment(name);
    war.addPackage("dev.catchment.apps." + name);
    return switch (name) {
      case "ecosystem" -> war;

      case "blame" -> Wars.withoutOpenApi(war); // WildFly's Fault Tolerance asks for telemetry
      default -> Wars.withoutTelemetryAndOpenApi(war);
    };
  }

  /** An ordinary application without a single setting. */
  static WebArchive core() {
    return named("core").addPackage("dev.catchment.apps.common");
  }

  /** Its login is one of Jakarta Security. */
  static String coreChallenge() {
    return OnServer.has(ENTERPRISE) ? "Basic realm=\"shop\"" : "Bearer";
  }

  /** Fails in every way while it reads its input, with JSON-B. */
  static WebArchive blame() {
    WebArchive war = withBothApis(named("blame").addClass(Api.class));
    return OnServer.has(JSON_B) ? war : withJacksonTimes(war);
  }

  /** The same resources with Jackson. */
  static WebArchive blameWithJackson() {
    WebArchive war =
        Wars.withCatchment("blame-jackson", "src/test/webapps/jackson")
            .addAsResource(
                new File("src/test/webapps/blame/WEB-INF/classes", Wars.SETTINGS), Wars.SETTINGS)
            .addPackage("dev.catchment.apps.blame")
            .addClass(JacksonChoice.class);
    return Wars.withoutOpenApi(readingWithJackson(withJacksonTimes(withBothApis(war))));
  }

  private static WebArchive withJacksonTimes(WebArchive war) {
    war.addClass(JacksonTimes.class);
    return OnServer.has(UNDERTOW) ? war : bundle(war, JavaTimeModule.class);
  }

  /** Some classes are written for both readers, and cannot be loaded without either's API. */
  private static WebArchive withBothApis(WebArchive war) {
    withJsonApis(war.addClass(Lookup.class));
    return OnServer.has(JACKSON)
        ? war
        : bundle(war, ObjectMapper.class, JsonFactory.class, JsonProperty.class);
  }

  /** Without an implementation, where the runtime has none. */
  static WebArchive withJsonApis(WebArchive war) {
    return OnServer.has(JSON_B) ? war : bundle(war, Jsonb.class, JsonValue.class);
  }

  static WebArchive readingWithJackson(WebArchive war) {
    return OnServer.has(JACKSON)
        ? war
        : bundle(withBothApis(war), JacksonJsonProvider.class, ProviderBase.class)
            .addClass(BundledJackson.class);
  }

  static WebArchive bundle(WebArchive war, Class<?>... classes) {
    Stream.of(classes).map(Wars::jarOf).forEach(war::addAsLibrary);
    return war;
  }

  static WebArchive declared() {
    return Wars.withoutTelemetryAndOpenApi(declaredAs("declared"));
  }

  /** With declared errors, their catalog, and a resource in a library. */
  static WebArchive declaredAs(String name) {
    return withJsonApis(Wars.withCatchment(name, "src/test/webapps/declared"))
        .addPackage("dev.catchment.apps.declared")
        .addClasses(Api.class, InsufficientFunds.class, CardExpired.class)
        .addAsLibrary(
            ShrinkWrap.create(JavaArchive.class, "vouchers.jar")
                .addPackage(Vouchers.class.getPackage()));
  }

  static WebArchive pages() {
    return named("pages").addPackage("dev.catchment.apps.common");
  }

  /** At the root path, with getClasses() overridden, and with debug on. */
  static WebArchive root() {
    return named("root").addClasses(Throwing.class, Cors.class);
  }
}
