package dev.catchment.servers;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A runtime that the build can fetch, by its name in {@code -Dserver}. */
public record Platform(Function<Server.Options, Server> launcher, Set<Capability> capabilities) {
  private static final String FULL =
      "CDI ENTERPRISE JSON_B SSE ENTITY_PARTS DISCOVERY EAR LATE_RECYCLING";
  private static final String MICRO = "MP_CONFIG MICROPROFILE ROLES_ALLOWED WARS_APART";
  private static final String USUAL =
      "JACKSON HIBERNATE_VALIDATOR FLUSHING REST_FILTER CATALOG HTTP_2";
  private static final String TOMCAT = "SSE ENTITY_PARTS DISCOVERY WARS_APART COYOTE";

  public static Platform named(String name) {
    String wildFly = "JWT MVC TELEMETRY RESTEASY UNDERTOW HIBERNATE SMALLRYE";
    String payara = "JWT MVC TELEMETRY JERSEY GRIZZLY";
    return switch (name) {
      case "wildfly" -> of(WildFly::new, FULL, MICRO, USUAL, wildFly, "BROWSER");
      case "wildfly28" -> of(WildFly::new, FULL, MICRO, USUAL, wildFly, "OPTIMISING_COMPILER");
      case "wildfly31" -> of(WildFly::new, FULL, MICRO, USUAL, wildFly);
      case "wildfly-preview" -> of(WildFly::new, FULL, MICRO, USUAL, wildFly, "SERVLET_6_1");
      case "payara" -> of(Payara::new, FULL, MICRO, USUAL, payara);
      case "payara7" -> of(Payara::new, FULL, MICRO, USUAL, payara, "SERVLET_6_1");
      case "payara-server", "payara7-server" -> of(PayaraServer::new, FULL, MICRO, USUAL, payara);
      case "glassfish" -> of(GlassFish::new, FULL, USUAL, "MVC STRICT_XML JERSEY GRIZZLY");
      case "liberty" -> of(Liberty::new, FULL, MICRO, "RESTEASY WAS SMALLRYE");
      case "tomcat-jersey" -> of(Tomcat::new, TOMCAT, USUAL, "JERSEY");
      case "tomcat-resteasy" -> of(Tomcat::new, TOMCAT, USUAL, "RESTEASY");
      case "tomcat-cxf" -> of(Tomcat::new, "JSON_B WARS_APART FLUSHING HTTP_2 CXF COYOTE");
      default ->
          throw new IllegalArgumentException(
              "Unknown server '" + name + "': see docs/building.md for the names");
    };
  }

  private static Platform of(Function<Server.Options, Server> launcher, String... names) {
    return new Platform(
        launcher,
        Stream.of(String.join(" ", names).split(" "))
            .map(Capability::valueOf)
            .collect(Collectors.toSet()));
  }

  public boolean has(Capability capability) {
    return capabilities.contains(capability);
  }

  /** What the class or method {@link Needs} and does not find here. */
  public List<Capability> lacks(AnnotatedElement element) {
    return Stream.ofNullable(element.getAnnotation(Needs.class))
        .flatMap(needs -> Stream.of(needs.value()))
        .filter(needed -> !has(needed))
        .toList();
  }
}
