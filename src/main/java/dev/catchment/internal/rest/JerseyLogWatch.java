package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.runtime.Jersey;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.FeatureContext;
import java.util.List;
import java.util.Optional;
import java.util.logging.ErrorManager;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.glassfish.jersey.server.spi.Container;
import org.glassfish.jersey.server.spi.ContainerLifecycleListener;

/**
 * Listens for two exceptions that are only logged. When a mapper throws, Jersey answers a bare 500.
 * When a commit fails, Payara's connector throws an XAException that has the driver's text, but not
 * its exception with the SQL state. Public for Jersey's reflection.
 */
public final class JerseyLogWatch extends Handler implements ContainerLifecycleListener {
  private static final String RESPONDER = Jersey.PACKAGE + "server.ServerRuntime$Responder";
  private static final String CONNECTOR = ".enterprise.resource.resourceadapter";

  private final List<Logger> loggers =
      Stream.of(RESPONDER, "javax" + CONNECTOR, "jakarta" + CONNECTOR)
          .map(Logger::getLogger)
          .toList();
  private final Jersey jersey;
  private final FeatureContext feature;
  private final EntryFilter entry;

  JerseyLogWatch(Jersey jersey, FeatureContext feature, EntryFilter entry) {
    this.jersey = jersey;
    this.feature = feature;
    this.entry = entry;
  }

  @Override
  public void publish(LogRecord record) {
    Throwable thrown = record.getThrown();
    if (thrown == null || !record.getLevel().equals(Level.SEVERE)) {
      return;
    }
    try {
      if (!RESPONDER.equals(record.getLoggerName())) {
        exchange().ifPresent(exchange -> exchange.noteLostCause(thrown));
      } else if (String.valueOf(record.getMessage()).contains("exception mapper")) {
        exchange().ifPresent(exchange -> exchange.noteMapperFailure(thrown));
      }
    } catch (RuntimeException stopping) {
      reportError("The record was not taken", stopping, ErrorManager.GENERIC_FAILURE);
    }
  }

  /** Every application of the server hears every record, so this is empty for another's request. */
  private Optional<Exchange> exchange() {
    return jersey.isServing(feature)
        ? jersey
            .currentRequest(jersey.context(feature, ResourceContext.class).orElse(null))
            .map(entry::exchangeOf)
        : Optional.empty();
  }

  @Override
  public void onStartup(Container container) {
    loggers.forEach(logger -> logger.addHandler(this));
  }

  @Override
  public void onShutdown(Container container) {
    loggers.forEach(logger -> logger.removeHandler(this));
  }

  @Override
  public void onReload(Container container) {}

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
