package dev.catchment.servers;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.COYOTE;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.DISCOVERY;
import static dev.catchment.servers.Capability.EAR;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.ENTITY_PARTS;
import static dev.catchment.servers.Capability.FLUSHING;
import static dev.catchment.servers.Capability.GRIZZLY;
import static dev.catchment.servers.Capability.HIBERNATE;
import static dev.catchment.servers.Capability.HIBERNATE_VALIDATOR;
import static dev.catchment.servers.Capability.HTTP_2;
import static dev.catchment.servers.Capability.JACKSON;
import static dev.catchment.servers.Capability.JERSEY;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.JWT;
import static dev.catchment.servers.Capability.MICROPROFILE;
import static dev.catchment.servers.Capability.MP_CONFIG;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.REST_FILTER;
import static dev.catchment.servers.Capability.ROLES_ALLOWED;
import static dev.catchment.servers.Capability.SMALLRYE;
import static dev.catchment.servers.Capability.SSE;
import static dev.catchment.servers.Capability.STRICT_XML;
import static dev.catchment.servers.Capability.TELEMETRY;
import static dev.catchment.servers.Capability.UNDERTOW;
import static dev.catchment.servers.Capability.WARS_APART;
import static dev.catchment.servers.Capability.WAS;

import java.lang.reflect.AnnotatedElement;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A runtime that the build can fetch, by its name in {@code -Dserver}. */
public record Platform(Function<Server.Options, Server> launcher, Set<Capability> capabilities) {
  public static Platform named(String name) {
    Set<Capability> full = EnumSet.of(CDI, ENTERPRISE, JSON_B, SSE, ENTITY_PARTS, DISCOVERY);
    Set<Capability> wildFly =
        plus(
            full,
            EnumSet.of(
                JACKSON,
                FLUSHING,
                REST_FILTER,
                HIBERNATE_VALIDATOR,
                EAR,
                MP_CONFIG,
                ROLES_ALLOWED,
                WARS_APART,
                MICROPROFILE,
                JWT,
                HTTP_2,
                TELEMETRY,
                RESTEASY,
                UNDERTOW,
                HIBERNATE,
                SMALLRYE));
    Set<Capability> payara =
        plus(
            full,
            EnumSet.of(
                JACKSON,
                FLUSHING,
                REST_FILTER,
                HIBERNATE_VALIDATOR,
                EAR,
                MP_CONFIG,
                ROLES_ALLOWED,
                WARS_APART,
                MICROPROFILE,
                JWT,
                HTTP_2,
                TELEMETRY,
                JERSEY,
                GRIZZLY));
    return switch (name) {
      case "wildfly", "wildfly28", "wildfly31", "wildfly-preview" ->
          new Platform(WildFly::new, wildFly);
      case "payara", "payara7" -> new Platform(Payara::new, payara);
      case "payara-server", "payara7-server" -> new Platform(PayaraServer::new, payara);
      case "glassfish" ->
          new Platform(
              GlassFish::new,
              plus(
                  full,
                  EnumSet.of(
                      JACKSON,
                      FLUSHING,
                      REST_FILTER,
                      HIBERNATE_VALIDATOR,
                      STRICT_XML,
                      EAR,
                      HTTP_2,
                      JERSEY,
                      GRIZZLY)));
      case "liberty" ->
          new Platform(
              Liberty::new,
              plus(
                  full,
                  EnumSet.of(
                      EAR,
                      MP_CONFIG,
                      ROLES_ALLOWED,
                      WARS_APART,
                      MICROPROFILE,
                      RESTEASY,
                      WAS,
                      SMALLRYE)));
      case "tomcat-jersey" ->
          new Platform(
              Tomcat::new,
              EnumSet.of(
                  JACKSON,
                  FLUSHING,
                  REST_FILTER,
                  HIBERNATE_VALIDATOR,
                  SSE,
                  ENTITY_PARTS,
                  DISCOVERY,
                  JERSEY,
                  HTTP_2,
                  COYOTE));
      case "tomcat-resteasy" ->
          new Platform(
              Tomcat::new,
              EnumSet.of(
                  JACKSON,
                  FLUSHING,
                  REST_FILTER,
                  HIBERNATE_VALIDATOR,
                  SSE,
                  ENTITY_PARTS,
                  DISCOVERY,
                  RESTEASY,
                  HTTP_2,
                  COYOTE));
      case "tomcat-cxf" ->
          new Platform(Tomcat::new, EnumSet.of(JSON_B, WARS_APART, FLUSHING, CXF, HTTP_2, COYOTE));
      default ->
          throw new IllegalArgumentException(
              "Unknown server '" + name + "': see docs/architecture.md for the names");
    };
  }

  private static Set<Capability> plus(Set<Capability> some, Set<Capability> more) {
    more.addAll(some);
    return more;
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
