package dev.catchment.internal.core.rules.input;

import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.vendor.Jackson;
import dev.catchment.internal.vendor.YassonModel;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fields that no client can send, because the reader of the request's body never fills them.
 */
final class IgnoredMembers {
  private static final Pattern OWN_READING =
      Pattern.compile("JsonbTypeAdapter|JsonbTypeDeserializer|JsonDeserialize|XmlJavaTypeAdapter");

  private final Request request;
  private final JsonModels models;
  private final Map<String, Boolean> known = new HashMap<>();

  IgnoredMembers(Request request, JsonModels models) {
    this.request = request;
    this.models = models;
  }

  /** A getter without a field is not closed: it is worked out from what the client has sent. */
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
                .anyMatch(a -> OWN_READING.matcher(a.annotationType().getSimpleName()).matches()));
  }

  private boolean isIgnored(Class<?> owner, Members.Property property) {
    String type = String.valueOf(request.header("Content-Type")).toLowerCase(Locale.ROOT);
    Providers providers = request.providers().orElse(null);
    if (type.contains("xml")) {
      return property.annotations().stream()
          .anyMatch(a -> a.annotationType().getSimpleName().equals("XmlTransient"));
    } else if (providers == null || !type.contains("json")) {
      return false;
    } else if (Jackson.readerOf(owner, providers).isPresent()) {
      return Jackson.ignores(owner, property);
    }
    Object reader =
        providers.getMessageBodyReader(
            owner, owner, new Annotation[0], MediaType.APPLICATION_JSON_TYPE);
    try {
      return reader != null
          && YassonModel.isReader(reader)
          && models.of(request, owner).ignores(owner, property.name());
    } catch (RuntimeException anotherJsonb) {
      return false;
    }
  }
}
