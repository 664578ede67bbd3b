package dev.catchment;

/**
 * Hears each failure that no filter answered. An application that has a listener does its own
 * logging: the default log is off. To keep it, observe {@link ErrorDetail} as a CDI event instead.
 * Listeners may be called from several threads at once.
 */
@FunctionalInterface
public interface ErrorListener {
  /**
   * Called before the reply is sent. What it throws is logged and changes nothing else.
   *
   * @param error the failure
   */
  void onError(ErrorDetail error);
}
