package dev.catchment.internal.unwrap;

/** Carries a writer's failure past the servers' Jackson mappers, which would answer 400. */
public final class UnwritableOutput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnwritableOutput(Throwable cause) {
    super("The response could not be written", cause, true, false);
  }
}
