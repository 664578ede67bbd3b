package dev.catchment.servers;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands out ports of 127.0.0.1 that stay free until a server binds them, although several builds
 * and their clients run at once.
 */
public final class Ports {
  // Linux, macOS and Windows give outgoing connections the ports from 32768 upwards.
  private static final int FIRST = 20_000;
  private static final int LAST = 21_999;

  /** A UDP socket on the same number tells other processes that the TCP port is reserved. */
  private static final List<DatagramSocket> RESERVATIONS = new ArrayList<>();

  private Ports() {}

  /** The port is this JVM's until it ends. Nothing listens on it yet. */
  public static synchronized int reserve() throws IOException {
    for (int port = FIRST; port <= LAST; port++) {
      try {
        RESERVATIONS.add(new DatagramSocket(port, InetAddress.getLoopbackAddress()));
        requireFree(port);
        return port;
      } catch (BindException taken) {
        // The next one may be free.
      }
    }
    throw new BindException("No port from " + FIRST + " to " + LAST + " of 127.0.0.1 is free");
  }

  static void requireFree(int port) throws IOException {
    try {
      new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
    } catch (BindException e) {
      throw new BindException("Port " + port + " of 127.0.0.1 is not free: " + e.getMessage());
    }
  }
}
