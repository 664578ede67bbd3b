package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Types;

/**
 * The servlet container. Its requests and contexts are plain objects here, because the Servlet API
 * may be absent.
 */
public enum Container {
  /** In WildFly. */
  UNDERTOW,
  /** In Payara and GlassFish. */
  GRIZZLY,
  TOMCAT,
  JETTY,
  LIBERTY,
  UNKNOWN;

  public static Container of(Object servletContext) {
    Class<?> type = servletContext.getClass();
    if (type.getName().startsWith("org.apache.catalina.")) {
      // Payara's servlet classes descend from Tomcat's, and have kept their names.
      return Types.load("org.apache.coyote.Request", type.getClassLoader()).isPresent()
          ? TOMCAT
          : GRIZZLY;
    } else if (type.getName().startsWith("io.undertow.")) {
      return UNDERTOW;
    } else if (type.getName().startsWith(Jetty.PACKAGE)) {
      return JETTY;
    }
    return type.getName().startsWith("com.ibm.") || type.getName().startsWith("io.openliberty.")
        ? LIBERTY
        : UNKNOWN;
  }

  /**
   * Cuts the response to an unwrapped servlet request: aborts its connection or its HTTP/2 stream,
   * so that the client cannot take the body for complete. The result is whether that has worked.
   */
  public boolean cut(Object servletRequest) {
    try {
      return switch (this) {
        case UNDERTOW -> Undertow.cut(servletRequest);
        case GRIZZLY -> Grizzly.cut(servletRequest);
        case TOMCAT -> Tomcat.cut(servletRequest);
        case JETTY -> Jetty.cut(servletRequest);
        case LIBERTY -> Liberty.cut(servletRequest);
        case UNKNOWN -> false;
      };
    } catch (ReflectiveOperationException | RuntimeException | LinkageError endedOrOtherVersion) {
      return false;
    }
  }
}
