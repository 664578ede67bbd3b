package dev.catchment.internal.core.render;

import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;

/** A finished body. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Body(MediaType type, byte[] bytes) {
  public static Body of(Form form, String text) {
    return new Body(form.mediaType(), text.getBytes(StandardCharsets.UTF_8));
  }
}
