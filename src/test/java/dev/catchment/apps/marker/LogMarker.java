package dev.catchment.apps.marker;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Logs the query of its request, once the server has finished its other requests. A server may log
 * after the client has its reply, so only this record shows that nothing more is coming.
 */
@WebServlet("/mark")
public class LogMarker extends HttpServlet {
  public static final String LOGGER = "log-marker";

  /** Some applications of the suite leave a thread sleeping on purpose. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (isAnotherRequestRunning() && Instant.now().isBefore(deadline)) {
      LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
    }
    Logger.getLogger(LOGGER).info(request.getQueryString());
    response.setStatus(204);
  }

  private static boolean isAnotherRequestRunning() {
    return Thread.getAllStackTraces().values().stream()
        .map(stack -> Stream.of(stack).map(StackTraceElement::getClassName).toList())
        .filter(types -> !types.contains(LogMarker.class.getName()))
        .flatMap(List::stream)
        .anyMatch(LogMarker::handlesRequests);
  }

  private static boolean handlesRequests(String type) {
    return type.startsWith("dev.catchment.")
        || type.startsWith("io.undertow.servlet.")
        || type.startsWith("org.apache.catalina.connector.")
        || type.startsWith("com.ibm.ws.webcontainer.");
  }
}
