package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Types;
import java.io.Closeable;
import java.io.IOException;
import java.util.Set;

/** WildFly's web server. */
final class Undertow {
  private static final Set<String> HTTP2 =
      Set.of("io.undertow.server.protocol.http2.Http2ServerConnection");
  private static final Set<String> TLS = Set.of("io.undertow.protocols.ssl.UndertowSslConnection");
  private static final int UPGRADED_STREAM = 1;
  private static final int INTERNAL_ERROR = 2;

  private Undertow() {}

  static boolean cut(Object request) {
    Closeable connection = (Closeable) Internals.get(request, "getExchange", "getConnection");
    boolean http2 = Types.isA(connection, HTTP2);
    boolean reset = !http2 && resetSocket(connection);
    try {
      connection.close();
    } catch (IOException | RuntimeException e) {
      if (http2) { // Undertow throws on closing the request that upgraded the connection to HTTP/2
        Internals.invoke(
            Internals.field(connection, "channel"),
            "sendRstStream",
            UPGRADED_STREAM,
            INTERNAL_ERROR);
      }
    }
    return reset || http2;
  }

  private static boolean resetSocket(Object connection) {
    try {
      Object channel = Internals.get(connection, "getChannel");
      Object plain = Types.isA(channel, TLS) ? Internals.field(channel, "delegate") : channel;
      return Sockets.reset(Internals.get(Internals.field(plain, "conduit"), "getSocketChannel"));
    } catch (RuntimeException otherVersion) {
      return false;
    }
  }
}
