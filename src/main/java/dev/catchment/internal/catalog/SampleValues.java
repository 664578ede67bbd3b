package dev.catchment.internal.catalog;

import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.support.text.Language;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The made-up values of an example. */
final class SampleValues {

  private static final Map<String, String> BY_FORMAT =
      Map.of(
          "uuid", "6d1c0a52-94be-4f37-8a21-5e7b3c9d0f18",
          "uri-reference", "/example",
          "date", "2030-01-31",
          "date-time", "2030-01-31T12:00:00Z");

  private SampleValues() {}

  /** A value that fits one of the schemas of {@code MemberSchemas}. */
  static Object of(Map<?, ?> schema) {
    if (schema.get("enum") instanceof List<?> names && !names.isEmpty()) {
      return names.get(0);
    } else if (schema.get("items") instanceof Map<?, ?> items) {
      return List.of(of(items));
    } else if (schema.get("properties") instanceof Map<?, ?> properties) {
      Map<Object, Object> object = new LinkedHashMap<>();
      properties.forEach((name, property) -> object.put(name, of((Map<?, ?>) property)));
      return object;
    }
    return switch (String.valueOf(schema.get("type"))) {
      case "integer" -> 1;
      case "number" -> new BigDecimal("1.5");
      case "boolean" -> true;
      case "object" -> Map.of();
      default -> BY_FORMAT.getOrDefault(String.valueOf(schema.get("format")), "…");
    };
  }

  /** An entry of {@code errors}. It is empty for a code whose problems have none. */
  static Map<String, String> entryOfErrors(ProblemCode code, Language language) {
    String whole = language.text("expected.whole");
    return new TreeMap<>(
        switch (code) {
          case BAD_PARAMETER ->
              Map.of("detail", whole, "code", "wrong-type", "parameter", "size", "in", "query");
          case MALFORMED_BODY ->
              Map.of("detail", whole, "code", "wrong-type", "pointer", "#/quantity");
          case MISSING_BODY ->
              Map.of(
                  "detail", language.text("expected.body"), "code", "missing-body", "pointer", "#");
          case VALIDATION_FAILED ->
              Map.of(
                  "detail",
                  language.text("expected.at-least", "1"),
                  "code",
                  "min",
                  "pointer",
                  "#/quantity");
          case DUPLICATE -> refused("duplicate", "#/email", language);
          case MISSING_VALUE -> refused("missing-value", "#/name", language);
          case INVALID_DATA -> refused("too-long", "#/name", language);
          case BROKEN_REFERENCE -> refused("broken-reference", "#/productId", language);
          case MALFORMED_REQUEST ->
              Map.of(
                  "detail",
                  language.text("input.syntax"),
                  "code",
                  "malformed",
                  "parameter",
                  "Accept",
                  "in",
                  "header");
          default -> Map.<String, String>of();
        });
  }

  private static Map<String, String> refused(String code, String pointer, Language language) {
    return Map.of("detail", language.text("refused." + code), "code", code, "pointer", pointer);
  }
}
