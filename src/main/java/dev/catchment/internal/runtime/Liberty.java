package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import java.io.FileNotFoundException;
import java.util.List;

/** Open Liberty's web server. */
public final class Liberty {
  private static final String WEB = "com.ibm.ws.webcontainer.";

  /**
   * Liberty's class that flushes a wrapped response after each servlet, which costs that response
   * its length.
   */
  public static final String FLUSHING_WRAPPER = WEB + "servlet.ServletWrapper";

  private Liberty() {}

  /** Whether this is what Liberty throws where other servers call {@code sendError(404)}. */
  public static boolean isMissingFile(Throwable exception) {
    return Causes.root(exception) instanceof FileNotFoundException missing
        && Frames.isFrom(missing, List.of(WEB + "extension.DefaultExtensionProcessor"));
  }

  /** The cookies of an unwrapped response, which are not among its headers yet. */
  public static List<?> cookies(Object servletResponse) {
    return Members.call(servletResponse, "getCookies").orElse(null) instanceof Object[] cookies
        ? List.of(cookies)
        : List.of();
  }

  /** Ends a forward as Liberty does for a response that nobody has wrapped. */
  public static void endForward(Object servletResponse) {
    Members.call(servletResponse, "closeResponseOutput");
  }

  static boolean cut(Object servletRequest) {
    // With nothing on the wire, a client would silently send its request again.
    Internals.attempt(Internals.get(servletRequest, "getResponse"), "flushBuffer");
    Object link = Internals.get(servletRequest, "getIRequest", "getHttpInboundConnection");
    Object socket = Internals.get(link, "getTCPConnectionContext", "getSocketIOChannel");
    return Sockets.reset(Internals.get(socket, "getChannel"));
  }
}
