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

  /** Jetty's abort resets a stream of HTTP/2, but closes a connection of HTTP/1 in order. */
  static boolean cut(Object servletRequest) {
    Object channel = Internals.get(servletRequest, "getServletRequestInfo", "getServletChannel");
    boolean cut =
        !Internals.get(servletRequest, "getProtocol").toString().startsWith("HTTP/1")
            || Sockets.reset(socketUnder(Internals.get(channel, "getEndPoint")));
    Internals.invoke(channel, "abort", new IOException("The response is broken"));
    return cut;
  }

  /** With TLS, one end point lies on another. */
  private static Object socketUnder(Object endPoint) {
    return Members.call(endPoint, "getTransport").map(Jetty::socketUnder).orElse(endPoint);
  }
}
