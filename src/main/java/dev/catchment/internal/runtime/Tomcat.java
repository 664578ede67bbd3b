package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.Set;

/** Tomcat's web server. */
public final class Tomcat {
  private static final String COYOTE = "org.apache.coyote.";
  private static final Set<String> BAD_PARAMETERS =
      Set.of("org.apache.tomcat.util.http.InvalidParameterException");

  private Tomcat() {}

  /**
   * From Tomcat 11 on, whoever asks for a parameter gets an exception if any of them does not
   * parse.
   */
  public static Optional<Integer> clientErrorStatus(Throwable exception) {
    return Types.isA(exception, BAD_PARAMETERS)
        ? Members.call(exception, "getErrorCode").map(Integer.class::cast)
        : Optional.empty();
  }

  /**
   * At the end of a forward, Tomcat 11 suspends its own response, through every wrapper. This lets
   * that unwrapped response take a reply again.
   */
  public static void resume(Object servletResponse) {
    Members.field(servletResponse.getClass(), "response")
        .flatMap(field -> Members.read(servletResponse, field))
        .ifPresent(response -> Internals.attempt(response, "setSuspended", false));
  }

  /**
   * Tomcat is not told of the cut, because it would at once recycle an asynchronous request that
   * the application's thread still uses. It finds out with its next write.
   */
  static boolean cut(Object servletRequest) throws ReflectiveOperationException {
    Object request = Internals.get(Internals.field(servletRequest, "request"), "getCoyoteRequest");
    Object processor = Internals.field(request, "hook");
    if (Types.isA(processor, Set.of(COYOTE + "http2.StreamProcessor"))) {
      reset(Internals.field(processor, "stream"));
      return true;
    }
    return Sockets.reset(Internals.get(processor, "getSocketWrapper", "getSocket", "getIOChannel"));
  }

  /** On HTTP/2 the connection is shared, so only this stream is reset. */
  private static void reset(Object stream) throws ReflectiveOperationException {
    ClassLoader loader = stream.getClass().getClassLoader();
    Class<?> errors = loader.loadClass(COYOTE + "http2.Http2Error");
    Field internal = errors.getField("INTERNAL_ERROR");
    Constructor<?> reason =
        loader
            .loadClass(COYOTE + "http2.StreamException")
            .getDeclaredConstructor(String.class, errors, int.class);
    AccessibleObject.setAccessible(new AccessibleObject[] {internal, reason}, true);
    Internals.invoke(
        stream,
        "close",
        reason.newInstance(
            "The response is broken", internal.get(null), Internals.get(stream, "getIdAsInt")));
  }
}
