package dev.catchment.servers;

/** What a runtime has or does. Cases are chosen by these, and never by a server's name. */
public enum Capability {
  /** A running container. */
  CDI,
  /** EJB, Transactions, JPA with a pool, and Security. */
  ENTERPRISE,
  /** With JSON-P. */
  JSON_B,
  /** Its own, which an application can choose. Elsewhere the WAR bundles it. */
  JACKSON,
  SSE,
  /** Its XML binding refuses a bad number, which the others drop. */
  STRICT_XML,
  /** It passes on the flush of an entity's stream. */
  FLUSHING,
  /** {@code EntityPart.getContent} for a class. In CXF it fails, with or without the jar. */
  ENTITY_PARTS,
  EAR,
  SERVLET_6_1,
  /** Without TLS. */
  HTTP_2,
  MP_CONFIG,
  /** Fault Tolerance, OpenAPI and Rest Client. */
  MICROPROFILE,
  JWT,
  /** Krazo works in its WARs. On Liberty it cannot forward to a view, with or without the jar. */
  MVC,
  /** It enforces {@code @RolesAllowed} on a resource. */
  ROLES_ALLOWED,
  /**
   * It shares nothing of one WAR with another, such as a CDI extension or a JSON-B deserializer,
   * and lets go of one that is undeployed.
   */
  WARS_APART,
  TELEMETRY,
  /**
   * It keeps a request whose client has left until the application is done. Tomcat recycles it at
   * some moment before.
   */
  LATE_RECYCLING,
  /** It loads features from META-INF/services. */
  DISCOVERY,
  /** Its Jakarta REST runtime can be installed as a servlet filter. */
  REST_FILTER,
  /** It lets Catchment add a resource. Liberty hides the part of RESTEasy that does so. */
  CATALOG,

  // What the suite does on one runtime only, because it is slow and the others would add nothing.
  /** Its pages are opened in a browser. */
  BROWSER,
  /** Its JVM runs the optimising compiler, which drops the frames of hot exceptions. */
  OPTIMISING_COMPILER,

  // The implementations, for cases that use their own API or expect their own behaviour.
  RESTEASY,
  JERSEY,
  UNDERTOW,
  GRIZZLY,
  COYOTE,
  /** The web container of WebSphere. */
  WAS,
  CXF,
  HIBERNATE,
  /** With its classes in the application's reach. */
  HIBERNATE_VALIDATOR,
  SMALLRYE
}
