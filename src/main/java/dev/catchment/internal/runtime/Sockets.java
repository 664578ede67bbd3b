package dev.catchment.internal.runtime;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.NetworkChannel;

/** What the servers' ways to abort a response of HTTP/1 have in common. */
final class Sockets {
  private Sockets() {}

  /**
   * Resets the TCP connection, and drops what has not been sent. An orderly close, of the socket or
   * of TLS, would end a body that has neither chunks nor a length as complete.
   */
  static boolean reset(Object channel) {
    try {
      NetworkChannel socket = (NetworkChannel) channel;
      socket.setOption(StandardSocketOptions.SO_LINGER, 0);
      socket.close();
      return true;
    } catch (IOException | RuntimeException closedOrOtherChannel) {
      return false;
    }
  }
}
