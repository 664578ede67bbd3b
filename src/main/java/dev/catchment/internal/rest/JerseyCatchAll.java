package dev.catchment.internal.rest;

import jakarta.annotation.Priority;
import org.glassfish.jersey.spi.ExtendedExceptionMapper;

/**
 * A catch-all that declines the exceptions of Spring Security. To map and then rethrow one would
 * make Jersey log an error. Public for Jersey's reflection.
 */
@Priority(FailureMapper.CATCH_ALL)
public final class JerseyCatchAll extends FailureMapper<Throwable>
    implements ExtendedExceptionMapper<Throwable> {
  JerseyCatchAll(EntryFilter entry) {
    super(entry);
  }

  @Override
  public boolean isMappable(Throwable exception) {
    return !SpringSecurity.hasThrown(exception)
        || !SpringSecurity.answers(exception, entry.currentExchange(entry.currentRequest()));
  }
}
