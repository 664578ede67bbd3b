package dev.catchment.internal.core.request;

import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The request that failed. */
public interface Request {
  RequestTarget target();

  /** The header's values, joined by commas. */
  @Nullable String header(String name);

  /** An unmodifiable copy whose keys ignore letter case. */
  Map<String, List<String>> headers();

  Optional<ResourceInfo> resource();

  /** Empty outside Jakarta REST. */
  Optional<Providers> providers();

  /** The object that was read from the request's body. */
  @Nullable Object body();

  /** Whether the resource got null for a body that it does not declare as optional. */
  boolean isBodyMissing();

  /** False if the request certainly lacks this parameter; {@code in} is query, header and so on. */
  boolean mayHave(String in, String name);

  boolean isAnonymous();

  boolean isCommitted();
}
