package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.util.Set;

/** The web server of Payara and GlassFish. */
final class Grizzly {
  private static final String HTTP2 = "org.glassfish.grizzly.http2.";

  private Grizzly() {}

  static boolean cut(Object servletRequest) {
    Object catalina = Members.call(servletRequest, "getUnwrappedCoyoteRequest").orElse(null);
    Object request =
        Members.call(catalina, "getCoyoteRequest")
            .or(() -> Members.call(catalina, "getGrizzlyRequest"))
            .orElse(null);
    if (request == null) {
      return false;
    } else if (resetStream(request)) {
      return true;
    }
    Object connection = Members.call(request, "getContext", "getConnection").orElse(null);
    boolean reset = Members.call(connection, "getChannel").filter(Sockets::reset).isPresent();
    Members.call(connection, "terminateSilently"); // a close would wait for the queued writes
    return reset;
  }

  /** On HTTP/2 the connection is shared. Grizzly has no call that resets one stream of it. */
  private static boolean resetStream(Object request) {
    try {
      Object stream =
          Internals.get(
              request, "getRequest", "getProcessingState", "getHttpContext", "getContextStorage");
      if (!Types.isA(stream, Set.of(HTTP2 + "Http2Stream"))) {
        return false;
      }
      ClassLoader loader = stream.getClass().getClassLoader();
      Object frame =
          loader.loadClass(HTTP2 + "frames.RstStreamFrame").getMethod("builder").invoke(null);
      Object error =
          loader.loadClass(HTTP2 + "frames.ErrorCode").getField("INTERNAL_ERROR").get(null);
      Internals.invoke(frame, "errorCode", error);
      Internals.invoke(frame, "streamId", Internals.invoke(stream, "getId"));
      // A write to the reset stream, as at the end of the request, would close the connection.
      Internals.setField(Internals.get(request, "getResponse", "getOutputBuffer"), "closed", true);
      Object sink = Internals.get(stream, "getHttp2Session", "getOutputSink");
      Internals.invoke(sink, "writeDownStream", Internals.invoke(frame, "build"));
      Internals.invoke(stream, "terminateSilently");
      return true;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherVersion) {
      return false;
    }
  }
}
