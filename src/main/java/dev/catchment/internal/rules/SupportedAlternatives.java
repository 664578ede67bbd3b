package dev.catchment.internal.rules;

import dev.catchment.internal.request.BodyParameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Preference;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to a 405, a 406 or a 415 what the resource would have taken. */
final class SupportedAlternatives {
  /** What is tried for a method that consumes any type that has a reader. */
  private static final List<String> USUAL =
      List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_XML);

  private SupportedAlternatives() {}

  static Verdict addTo(Verdict verdict, Request request, Language language) {
    int status = verdict.problem().status();
    boolean lacksType =
        status == 415 && Objects.toString(request.sentHeader("Content-Type"), "").isBlank();
    List<String> offers =
        lacksType ? consumed(request).distinct().sorted().toList() : offers(verdict, request);
    if (offers.isEmpty()) {
      return lacksType ? verdict.withDetail(language, "input.no-type") : verdict;
    }
    String list = String.join(", ", offers);
    Map<String, List<Object>> headers = new LinkedHashMap<>(verdict.headers());
    if (status == 415) {
      headers.putIfAbsent("Accept", List.of(list)); // RFC 9110, section 15.5.16
    }
    return Verdict.of(verdict.problem())
        .withDetail(language, lacksType ? "offers.no-type" : "offers." + status, list)
        .withHeaders(headers);
  }

  private static List<String> offers(Verdict verdict, Request request) {
    return switch (verdict.problem().status()) {
      case 405 ->
          unlessUsed(
              request.target().method(),
              allowed(verdict.headers(), verdict.problem().code().isPresent()));
      case 406 -> unlessAsked(request.header("Accept"), produced(request));
      case 415 -> unlessAsked(request.header("Content-Type"), consumed(request));
      default -> List.of();
    };
  }

  /** Each runtime has its own order, and not each names the HEAD that it routes to a GET. */
  private static List<String> allowed(Map<String, List<Object>> headers, boolean routed) {
    return headers.entrySet().stream()
        .filter(header -> header.getKey().equalsIgnoreCase("Allow"))
        .flatMap(header -> header.getValue().stream())
        .flatMap(value -> Arrays.stream(String.valueOf(value).split(",")))
        .map(String::strip)
        .filter(Text::isToken)
        .flatMap(
            method ->
                routed && method.equals("GET") ? Stream.of(method, "HEAD") : Stream.of(method))
        .distinct()
        .sorted()
        .toList();
  }

  /** A list that has the very method that was refused is not to be believed. */
  private static List<String> unlessUsed(String method, List<String> allowed) {
    return allowed.contains(method) ? List.of() : allowed;
  }

  private static Stream<String> produced(Request request) {
    String sent = Objects.requireNonNullElse(request.header("Content-Type"), MediaType.WILDCARD);
    return request.candidates().stream()
        .filter(method -> method.consumes().stream().anyMatch(type -> asks(sent, type)))
        .flatMap(method -> method.produces().stream());
  }

  private static Stream<String> consumed(Request request) {
    return request.candidates().stream()
        .flatMap(
            method ->
                method.consumes().contains(MediaType.WILDCARD)
                    ? USUAL.stream().filter(type -> canRead(type, method, request))
                    : method.consumes().stream());
  }

  private static boolean canRead(String type, ResourceMethod method, Request request) {
    Providers providers = request.providers().orElseThrow();
    return BodyParameter.of(method)
        .anyMatch(
            body ->
                providers.getMessageBodyReader(
                        body.type(),
                        body.genericType(),
                        body.annotations().toArray(Annotation[]::new),
                        MediaType.valueOf(type))
                    != null);
  }

  /** If the request has asked for one of them, it was refused for a reason that is not known. */
  private static List<String> unlessAsked(@Nullable String header, Stream<String> types) {
    List<String> offers = types.distinct().sorted().toList();
    return header == null || offers.stream().anyMatch(type -> asks(header, type))
        ? List.of()
        : offers;
  }

  private static boolean asks(String header, String type) {
    return Preference.parse(header).stream()
        .anyMatch(
            asked ->
                asked.weight() > 0 && (covers(asked.value(), type) || covers(type, asked.value())));
  }

  private static boolean covers(String range, String type) {
    return range.equals(type)
        || range.equals(MediaType.WILDCARD)
        || (range.endsWith("/*") && type.startsWith(range.substring(0, range.length() - 1)));
  }
}
