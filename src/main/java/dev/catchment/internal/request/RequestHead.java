package dev.catchment.internal.request;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the client sent before the body, and whether it has logged in. */
public interface RequestHead {
  RequestTarget target();

  /** The header's values, joined by commas. */
  @Nullable String header(String name);

  /** An unmodifiable copy whose keys ignore letter case. */
  Map<String, List<String>> headers();

  boolean isAnonymous();
}
