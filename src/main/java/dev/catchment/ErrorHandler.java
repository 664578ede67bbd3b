package dev.catchment;

import jakarta.ws.rs.core.Response;

/**
 * Writes the reply for some errors, after they have been reported. Make it a {@code @Named} bean
 * and choose its errors with {@code catchment.page.<errors>=bean:<name>}. Handlers answer browsers
 * and programs alike, and may be called from several threads at once.
 */
@FunctionalInterface
public interface ErrorHandler {
  /**
   * Answers one error. If this throws or returns null, that is logged and the built-in reply is
   * sent.
   *
   * @param error the error
   * @return the reply. Its headers are laid over the error's, and a status below 300 stands for the
   *     error's own status.
   */
  Response handle(ErrorDetail error);
}
