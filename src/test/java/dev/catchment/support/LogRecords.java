package dev.catchment.support;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What Catchment logs in this JVM during one test. */
public final class LogRecords extends Handler implements BeforeEachCallback, AfterEachCallback {
  private static final Logger LOGGER = Logger.getLogger("dev.catchment");

  private final List<LogRecord> records = new CopyOnWriteArrayList<>();

  /** Each as its level, its message and its printed trace. */
  public List<String> with(String text) {
    return records.stream().map(LogRecords::print).filter(record -> record.contains(text)).toList();
  }

  public void clear() {
    records.clear();
  }

  private static String print(LogRecord record) {
    StringWriter text = new StringWriter().append(record.getLevel() + " " + record.getMessage());
    if (record.getThrown() != null) {
      record
          .getThrown()
          .printStackTrace(
              new PrintWriter(text.append('\n')) {
                /**
                 * Ends a line with LF on Windows too, so a carriage return can only be a message's.
                 */
                @Override
                public void println() {
                  write('\n');
                }
              });
    }
    return text.toString();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    LOGGER.setUseParentHandlers(false);
    LOGGER.setLevel(Level.ALL);
    LOGGER.addHandler(this);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    LOGGER.removeHandler(this);
  }

  @Override
  public void publish(LogRecord record) {
    records.add(record);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
