package dev.catchment.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * A closed loop of requests over a few kept-alive connections, on one thread. It shares the cores
 * with the server, so it reads no more of a reply than its status and where it ends.
 */
final class Load {
  static final int AT_ONCE = 8;

  /**
   * Connections take turns. Undertow spins on one that sends again before the last request's thread
   * has finished, which would waste a third of the processor.
   */
  private static final int RESTING = 16;

  private static final long STALLED_MILLIS = 30_000;

  private final InetSocketAddress server;
  private final LongFunction<byte[]> requests;
  private final IntPredicate expected;

  /** What has come of a reply, and when its request was sent. */
  private static final class Pending {
    final ByteBuffer reply = ByteBuffer.allocate(4096);
    long sentAt;
  }

  /** How many replies came in how many seconds, and how long each 200 took. */
  record Result(long replies, double seconds, LongStream successNanos) {
    double rate() {
      return replies / seconds;
    }
  }

  Load(int port, LongFunction<byte[]> requests, IntPredicate expected) {
    this.server = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    this.requests = requests;
    this.expected = expected;
  }

  /** With a body it is a POST of JSON. */
  static byte[] request(String path, String body) {
    return request(path, "Accept: application/json\r\n", body);
  }

  /** Each of the headers ends with its line break. */
  static byte[] request(String path, String headers, String body) {
    String rest =
        body.isEmpty()
            ? "\r\n"
            : "Content-Type: application/json\r\nContent-Length: "
                + body.length()
                + "\r\n\r\n"
                + body;
    return ((body.isEmpty() ? "GET " : "POST ")
            + path
            + " HTTP/1.1\r\nHost: 127.0.0.1\r\n"
            + headers
            + rest)
        .getBytes(ISO_8859_1);
  }

  /** Ends at whichever bound comes first, and throws at a reply with the wrong status. */
  Result run(int atOnce, Duration longest, long most) throws IOException {
    try (Selector selector = Selector.open()) {
      Queue<SelectionKey> resting = new ArrayDeque<>();
      while (resting.size() < RESTING + atOnce) {
        resting.add(connect(selector));
      }
      long start = System.nanoTime();
      long sent = 0;
      long replies = 0;
      LongStream.Builder successNanos = LongStream.builder();
      while (sent < atOnce) {
        send(resting.remove(), sent++);
      }
      while (replies < sent) {
        if (selector.select(STALLED_MILLIS) == 0) {
          throw new IOException("The server has stopped answering");
        }
        for (SelectionKey key : selector.selectedKeys()) {
          String reply = read(key);
          if (reply != null) {
            replies++;
            if (reply.startsWith("200", 9)) {
              successNanos.add(System.nanoTime() - ((Pending) key.attachment()).sentAt);
            }
            resting.add(reply.contains("Connection: close") ? reconnect(key) : key);
            if (sent < most && System.nanoTime() - start < longest.toNanos()) {
              send(resting.remove(), sent++);
            }
          }
        }
        selector.selectedKeys().clear();
      }
      Result result = new Result(replies, (System.nanoTime() - start) / 1e9, successNanos.build());
      for (SelectionKey key : resting) {
        key.channel().close();
      }
      return result;
    }
  }

  /** Payara closes the connection after every 500. */
  private SelectionKey reconnect(SelectionKey closed) throws IOException {
    closed.channel().close();
    return connect(closed.selector());
  }

  private SelectionKey connect(Selector selector) throws IOException {
    SocketChannel channel = SocketChannel.open(server);
    channel
        .setOption(StandardSocketOptions.TCP_NODELAY, true)
        .setOption(StandardSocketOptions.SO_LINGER, 0);
    return channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, new Pending());
  }

  private void send(SelectionKey key, long number) throws IOException {
    ((Pending) key.attachment()).sentAt = System.nanoTime();
    ((SocketChannel) key.channel()).write(ByteBuffer.wrap(requests.apply(number)));
  }

  /** Null until the reply is complete. */
  private String read(SelectionKey key) throws IOException {
    ByteBuffer buffer = ((Pending) key.attachment()).reply;
    if (((SocketChannel) key.channel()).read(buffer) < 0 || !buffer.hasRemaining()) {
      throw new IOException("A reply was cut off, or is too long");
    }
    String reply = new String(buffer.array(), buffer.arrayOffset(), buffer.position(), ISO_8859_1);
    if (!reply.endsWith("}") && !reply.endsWith("\r\n0\r\n\r\n")) { // every body is one object
      return null;
    } else if (!expected.test(Integer.parseInt(reply, 9, 12, 10))) {
      throw new IOException("Unexpected reply: " + reply);
    }
    buffer.clear();
    return reply;
  }
}
