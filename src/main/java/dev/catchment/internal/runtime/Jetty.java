package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.io.IOException;
import java.util.Optional;

/** Jetty 12, also under Dropwizard. */
public final class Jetty {
  static final String PACKAGE = "org.eclipse.jetty.";

  /** An interface, which several classes of exception implement. */
  private static final String HTTP_EXCEPTION = PACKAGE + "http.HttpException";

  private Jetty() {}

  /** Whoever asks for a parameter or a part gets an exception if the request does not parse. */
  public static Optional<Integer> clientErrorStatus(Throwable exception) {
    return exception.getClass().getName().startsWith(PACKAGE)
            && Types.hierarchy(exception.getClass()).stream()
                .anyMatch(type -> type.getName().equals(HTTP_EXCEPTION))
        ? Members.call(exception, "getCode").map(Integer.class::cast)
        : Optional.empty();
  }

  /**
   * On HTTP/1, Jetty's abort would close the connection in order. So the socket is reset, which
   * Jetty finds out with its next write. On HTTP/2, the abort resets only this stream.
   */
  static boolean cut(Object servletRequest) {
    Object channel = Internals.get(servletRequest, "getServletRequestInfo", "getServletChannel");
    if (Internals.get(servletRequest, "getProtocol").toString().startsWith("HTTP/1")) {
      return Sockets.reset(socketUnder(Internals.get(channel, "getEndPoint")));
    }
    Internals.invoke(channel, "abort", new IOException("The response is broken"));
    return true;
  }

  /** With TLS, the connection's end point wraps the one that has the socket. */
  private static Object socketUnder(Object endPoint) {
    return Members.call(endPoint, "getTransport").map(Jetty::socketUnder).orElse(endPoint);
  }
}
