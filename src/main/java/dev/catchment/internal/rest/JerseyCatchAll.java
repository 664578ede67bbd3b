package dev.catchment.internal.rest;

import jakarta.annotation.Priority;
import org.glassfish.jersey.spi.ExtendedExceptionMapper;

/**
 * Jersey asks this catch-all first, since it logs an error if an exception escapes from a mapper.
 * Public for Jersey's reflection.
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
