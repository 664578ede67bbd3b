package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Reply;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Passes everything through until it is muted; from then on, only headers that are no body's. */
final class WatchedResponse extends HttpServletResponseWrapper {
  private final IntPredicate takesError;
  private @Nullable ServletOutputStream stream;
  private @Nullable PrintWriter writer;
  private volatile boolean muted;
  private boolean touched;
  private boolean encoded;
  private boolean clientGone;
  private volatile boolean quiet;

  /** {@code takesError} is asked whether Catchment answers a {@code sendError}. */
  WatchedResponse(HttpServletResponse response, IntPredicate takesError) {
    super(response);
    this.takesError = takesError;
  }

  void mute() {
    muted = true;
  }

  void ignoreHangUp() {
    quiet = true;
  }

  /** Whether someone has begun a body, or set a header for one. */
  boolean isTouched() {
    return touched;
  }

  boolean isEncoded() {
    return encoded;
  }

  boolean isClientGone() {
    return clientGone;
  }

  /** Forgets the stream and the writer, of which only one can be had between resets. */
  void forgetOutput() {
    stream = null;
    writer = null;
    touched = false;
  }

  private boolean admits(String name, @Nullable Object value) {
    if (name == null || !Reply.isStale(name, value)) {
      return true;
    }
    touched = true;
    boolean encoding = name.equalsIgnoreCase("Content-Encoding");
    encoded |= encoding;
    return !muted || !(encoding || name.equalsIgnoreCase("Content-Length"));
  }

  @Override
  public void setHeader(String name, String value) {
    if (admits(name, value)) {
      super.setHeader(name, value);
    }
  }

  @Override
  public void addHeader(String name, String value) {
    if (admits(name, value)) {
      super.addHeader(name, value);
    }
  }

  @Override
  public void setDateHeader(String name, long date) {
    if (admits(name, null)) {
      super.setDateHeader(name, date);
    }
  }

  @Override
  public void addDateHeader(String name, long date) {
    if (admits(name, null)) {
      super.addDateHeader(name, date);
    }
  }

  @Override
  public void setIntHeader(String name, int value) {
    setHeader(name, String.valueOf(value));
  }

  @Override
  public void addIntHeader(String name, int value) {
    addHeader(name, String.valueOf(value));
  }

  @Override
  public void setContentType(String type) {
    touched = true;
    super.setContentType(type);
  }

  @Override
  public void setContentLength(int length) {
    setContentLengthLong(length);
  }

  @Override
  public void setContentLengthLong(long length) {
    touched = true;
    if (!muted) {
      super.setContentLengthLong(length);
    }
  }

  @Override
  public void sendError(int status) throws IOException {
    if (!muted && !takesError.test(status)) {
      super.sendError(status);
    }
  }

  @Override
  public void sendError(int status, String message) throws IOException {
    if (!muted && !takesError.test(status)) {
      super.sendError(status, message);
    }
  }

  @Override
  public void reset() {
    if (!muted) {
      super.reset();
      forgetOutput();
    }
  }

  @Override
  public void flushBuffer() throws IOException {
    pass(super::flushBuffer);
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    touched = true;
    if (stream == null) {
      stream = new Stream(muted ? new MemoryStream(0) : super.getOutputStream());
    }
    return stream;
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    touched = true;
    if (writer == null) {
      PrintWriter real = muted ? new PrintWriter(Writer.nullWriter()) : super.getWriter();
      writer =
          new PrintWriter(new Characters(real)) {
            @Override
            public boolean checkError() {
              return !muted && real.checkError();
            }
          };
    }
    return writer;
  }

  private interface Output {
    void run() throws IOException;
  }

  private void pass(Output output) throws IOException {
    try {
      if (!muted) {
        output.run();
      }
    } catch (IOException e) {
      clientGone = true;
      if (!quiet) {
        throw e;
      }
    }
  }

  private final class Stream extends ServletOutputStream {
    private final ServletOutputStream real;

    Stream(ServletOutputStream real) {
      this.real = real;
    }

    @Override
    public void write(int b) throws IOException {
      pass(() -> real.write(b));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      pass(() -> real.write(bytes, offset, length));
    }

    @Override
    public void print(String text) throws IOException {
      pass(() -> real.print(text)); // Payara encodes this in the response's charset
    }

    @Override
    public void flush() throws IOException {
      pass(real::flush);
    }

    @Override
    public void close() throws IOException {
      pass(real::close);
    }

    @Override
    public boolean isReady() {
      return muted || real.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
      (muted ? new MemoryStream(0) : real).setWriteListener(listener);
    }
  }

  private final class Characters extends Writer {
    private final Writer real;

    Characters(Writer real) {
      this.real = real;
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
      pass(() -> real.write(characters, offset, length));
    }

    @Override
    public void flush() throws IOException {
      pass(real::flush);
    }

    @Override
    public void close() throws IOException {
      pass(real::close);
    }
  }
}
