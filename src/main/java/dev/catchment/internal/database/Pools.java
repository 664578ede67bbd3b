package dev.catchment.internal.database;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import java.util.List;
import java.util.Set;

/** The connection pools, whose own failures have no SQL state. */
public final class Pools {
  private static final String IRONJACAMAR = "org.jboss.jca.";

  /** Those of WildFly, Payara and Liberty, and HikariCP. */
  static final List<String> PACKAGES =
      List.of(IRONJACAMAR, "com.sun.gjc.", "com.ibm.ws.rsadapter.", "com.zaxxer.hikari.");

  static final String TOMCAT_EXHAUSTED = "org.apache.tomcat.jdbc.pool.PoolExhaustedException";
  private static final String PAYARA = "com.sun.appserv.connectors.internal.api.PoolingException";
  private static final Set<String> EXHAUSTED =
      Set.of(
          TOMCAT_EXHAUSTED,
          "com.mchange.v2.resourcepool.TimeoutException",
          "com.alibaba.druid.pool.GetConnectionTimeoutException");

  /** DBCP, and the copy of it in Tomcat. */
  private static final List<String> DBCP =
      List.of("org.apache.commons.pool2.", "org.apache.tomcat.dbcp.pool2.");

  private Pools() {}

  /** Whether a pool has no connection to spare. Most have no exception class for just that. */
  public static boolean isExhausted(Throwable exception) {
    return Types.isA(exception, EXHAUSTED)
        // Payara's messages are translated, but only on exhaustion is its exception the root cause.
        || (exception.getClass().getName().equals(PAYARA) && Causes.cause(exception) == null)
        || Frames.says(exception, "IJ000655", IRONJACAMAR)
        || Frames.says(exception, "Sorry, acquisition timeout", "io.agroal.")
        || (isDbcpExhausted(Causes.message(exception)) && Frames.isCalledFrom(exception, DBCP));
  }

  private static boolean isDbcpExhausted(String message) {
    return message.startsWith("Timeout waiting for idle object")
        || message.startsWith("Pool exhausted");
  }
}
