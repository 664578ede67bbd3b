package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Keeps a failing writer from ending its body as complete. It holds the start of the body back, so
 * that an early failure still gets a clean error, and puts off a close until all has gone well.
 */
final class HeldOutput extends OutputStream {
  private static final StackWalker STACK = StackWalker.getInstance();

  /** Jersey puts a stream of its own between this one and a writer. */
  private static final String JERSEY_WRAPPER =
      Jersey.PACKAGE + "message.internal.WriterInterceptorExecutor$";

  private final OutputStream out;
  private final Exchange exchange;
  private final RestRuntime runtime;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream(0);
  private final boolean streaming;
  private int limit;
  private int trusted;
  private boolean flushDue;
  private boolean closeDue;
  private boolean finished;
  private boolean quiet;

  /**
   * Within the first {@code trusted} bytes, a flush is passed on without a look at its caller.
   * {@code streaming} is whether the application writes the body itself.
   */
  HeldOutput(
      OutputStream out,
      int limit,
      int trusted,
      boolean streaming,
      Exchange exchange,
      RestRuntime runtime) {
    this.streaming = streaming;
    this.out = out;
    this.limit = limit;
    this.trusted = trusted;
    this.exchange = exchange;
    this.runtime = runtime;
  }

  @Override
  public void write(int b) throws IOException {
    if (held.size() < limit) {
      held.write(b);
    } else {
      limit = 0;
      send(() -> out.write(b));
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (limit > 0 && length <= limit - held.size()) {
      held.write(bytes, offset, length);
    } else {
      limit = 0;
      send(() -> out.write(bytes, offset, length));
    }
  }

  @Override
  public void flush() throws IOException {
    if (limit > 0 && held.size() >= trusted && (streaming ? isClosingStream() : isClosing())) {
      flushDue = true;
      return;
    }
    // Jersey ignores a flush within its own buffer, and so the holding goes on.
    limit -= held.size();
    trusted -= held.size();
    send(out::flush);
    if (limit > 0 && exchange.isCommitted()) {
      limit = 0;
    }
  }

  /** Serializers flush as they close, and they also close as they fail. */
  private static boolean isClosing() {
    return STACK.walk(
        frames ->
            frames
                .map(StackWalker.StackFrame::getMethodName)
                .takeWhile(method -> !method.equals("writeTo"))
                .anyMatch("close"::equals));
  }

  /**
   * Whether one of the JDK's writers or streams is closing, which closes this stream next. Any
   * other close may only end one record of a stream, as does a close behind a {@code
   * FilterOutputStream} that keeps this stream open.
   */
  private static boolean isClosingStream() {
    return STACK.walk(
        frames ->
            frames
                .dropWhile(frame -> frame.getClassName().equals(HeldOutput.class.getName()))
                .dropWhile(frame -> frame.getClassName().startsWith(JERSEY_WRAPPER))
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .takeWhile(place -> place.startsWith("java.") || place.startsWith("sun."))
                .takeWhile(place -> !place.equals("java.io.FilterOutputStream.flush"))
                .anyMatch(place -> place.endsWith(".close")));
  }

  @Override
  public void close() throws IOException {
    closeDue = true;
    if (finished) {
      send(out::close);
    }
  }

  /** The writer has succeeded. Whoever still has this stream now uses it like any other. */
  void finish() throws IOException {
    finished = true;
    limit = 0;
    send(flushDue ? out::flush : () -> {});
    if (closeDue) {
      close();
    }
  }

  /** The body is over, so nobody needs to hear that the client has left before its end. */
  void ignoreHangUp() {
    finished = true;
    quiet = true;
  }

  private interface Output {
    void run() throws IOException;
  }

  private void send(Output then) throws IOException {
    try {
      if (held.size() > 0) {
        held.writeTo(out);
        held.reset();
      }
      then.run();
    } catch (IOException e) {
      held.reset();
      if (runtime.isCommitted(out)) {
        exchange.advance(Progress.CLIENT_GONE); // that is the wire, also where there is no servlet
      }
      if (!quiet) {
        throw e;
      }
    }
  }
}
