package dev.catchment.internal.render;

import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;

/** A finished body. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Body(MediaType type, byte[] bytes) {
  public static Body of(Format format, String text) {
    return new Body(format.mediaType(), text.getBytes(StandardCharsets.UTF_8));
  }
}
