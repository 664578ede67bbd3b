package dev.catchment.internal.client;

import dev.catchment.Problem;
import dev.catchment.internal.render.JsonText;
import dev.catchment.internal.support.reflect.Frames;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads a problem as RFC 9457 asks: a member of the wrong type is ignored. */
public final class ProblemParser {
  /** The size of the largest problem that is read, in bytes. */
  static final int LIMIT = 1024 * 1024;

  private ProblemParser() {}

  /** Whether this is one of the two media types of RFC 9457. */
  static boolean isProblem(@Nullable MediaType type) {
    return type != null
        && type.getSubtype().toLowerCase(Locale.ROOT).matches("problem\\+(json|xml)");
  }

  /** {@code status} is that of the response, for a problem that states none. */
  public static Problem parse(byte[] body, @Nullable MediaType type, int status) {
    if (body.length > LIMIT) {
      throw new ProcessingException("The problem is larger than 1 MiB and was not read");
    }
    try {
      String charset = type == null ? null : type.getParameters().get("charset");
      Object members;
      if (body.length == 0) {
        members = Map.of();
      } else if (type != null && type.getSubtype().endsWith("xml")) {
        members = XmlMembers.read(body, charset);
      } else {
        String text = new String(body, Charset.forName(charset == null ? "UTF-8" : charset));
        members = JsonText.read(text.replaceFirst("^\uFEFF", ""));
      }
      if (!(members instanceof Map<?, ?> map)) {
        throw new IllegalArgumentException("It is not an object");
      }
      return problem(map, status);
    } catch (XMLStreamException | RuntimeException e) {
      // The log shows this message, so it repeats Catchment's own words and no other parser's.
      String why =
          Frames.isFrom(e, List.of("dev.catchment.internal.")) ? ": " + e.getMessage() : "";
      throw new ProcessingException("The " + type + " body is no problem" + why, e);
    }
  }

  private static Problem problem(Map<?, ?> members, int fallback) {
    Map<String, @Nullable Object> rest = new LinkedHashMap<>();
    members.forEach((name, value) -> rest.put(String.valueOf(name), value));
    Problem problem = Problem.of(status(rest.remove("status")).orElse(fallback));
    problem = uri(rest.remove("type")).map(problem::withType).orElse(problem);
    problem = rest.remove("title") instanceof String title ? problem.withTitle(title) : problem;
    problem = rest.remove("detail") instanceof String detail ? problem.withDetail(detail) : problem;
    return problem.withInstance(uri(rest.remove("instance")).orElse(null)).with(rest);
  }

  private static Optional<Integer> status(@Nullable Object value) {
    double number =
        value instanceof Integer || value instanceof BigDecimal
            ? ((Number) value).doubleValue()
            : 0;
    return Optional.of((int) number).filter(s -> s == number && s >= 100 && s <= 599);
  }

  private static Optional<URI> uri(@Nullable Object value) {
    try {
      return value instanceof String text ? Optional.of(new URI(text)) : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
