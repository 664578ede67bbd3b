package dev.catchment.internal.input;

import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Type;
import java.util.Optional;

/** Reads a JSON body a second time, for what its reader does not tell. */
public interface JsonValueCheck {
  /** Whether it is for this {@code MessageBodyReader}. */
  boolean isFor(Object reader);

  /** A number that was wrapped, in a body that was read without an error. */
  Optional<BadValue> overflow(byte[] json, Type type, Providers providers);

  /** The bad value, in a body that could not be read. */
  Optional<BadValue> any(byte[] json, Type type, Providers providers, Throwable failure);
}
