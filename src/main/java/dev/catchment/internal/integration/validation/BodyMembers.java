package dev.catchment.internal.integration.validation;

import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.spi.Code;
import dev.catchment.internal.core.spi.JsonLibrary;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.ext.Providers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The fields that no client can send, because the reader of the request's body never fills them.
 */
final class BodyMembers {

  private final Request request;
  private final Vendors vendors;
  private final Map<String, Boolean> known = new HashMap<>();

  BodyMembers(Request request, Vendors vendors) {
    this.request = request;
    this.vendors = vendors;
  }

  /** A getter without a field is not ignored: it is worked out from what the client has sent. */
  boolean contains(Class<?> owner, String property) {
    return known.computeIfAbsent(
        owner.getName() + "." + property,
        key ->
            Members.field(owner, property).isPresent()
                && isIgnored(owner, Members.property(owner, property)));
  }

  /** Whether the application's own code reads the property, and so may fill anything inside it. */
  boolean isReadByApplication(Class<?> owner, String property) {
    return known.computeIfAbsent(
        owner.getName() + "#" + property,
        key ->
            Stream.concat(
                    Members.property(owner, property).annotations().stream(),
                    Stream.of(owner.getAnnotations()))
                .anyMatch(
                    a ->
                        vendors
                            .places(Code.CUSTOM_READING)
                            .contains(a.annotationType().getName())));
  }

  private boolean isIgnored(Class<?> owner, Members.Property property) {
    String type = String.valueOf(request.header("Content-Type")).toLowerCase(Locale.ROOT);
    Providers providers = request.providers().orElse(null);
    if (type.contains("xml")) {
      return property.annotations().stream()
          .anyMatch(a -> a.annotationType().getSimpleName().equals("XmlTransient"));
    }
    return providers != null
        && type.contains("json")
        && vendors.any(JsonLibrary.class, library -> library.ignores(owner, property, providers));
  }
}
