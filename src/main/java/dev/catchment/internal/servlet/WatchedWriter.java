package dev.catchment.internal.servlet;

import java.io.PrintWriter;

/** The container's writer, under watch. */
final class WatchedWriter extends PrintWriter {
  private final PrintWriter real;
  private final OutputWatch watch;

  WatchedWriter(PrintWriter real, OutputWatch watch) {
    super(real);
    this.real = real;
    this.watch = watch;
  }

  boolean wraps(PrintWriter writer) {
    return writer == real;
  }

  @Override
  public void write(int character) {
    pass(() -> real.write(character));
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    pass(() -> real.write(characters, offset, length));
  }

  @Override
  public void write(String text, int offset, int length) {
    pass(() -> real.write(text, offset, length));
  }

  /** The container chooses the line separator. */
  @Override
  public void println() {
    pass(real::println);
  }

  @Override
  public void flush() {
    pass(real::flush);
    watch.flushed();
  }

  @Override
  public void close() {
    pass(real::close);
    watch.ended();
  }

  @Override
  public boolean checkError() {
    return !watch.isMuted() && real.checkError();
  }

  private void pass(Runnable output) {
    if (!watch.isMuted()) {
      output.run();
    }
  }
}
