package dev.catchment.internal.core.rules.input;

import dev.catchment.internal.core.request.Parameter;
import dev.catchment.internal.core.spi.Expected;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Pointers;
import dev.catchment.internal.support.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where in the request an entry of {@code errors} points: the members beside its detail and its
 * code.
 */
public record ErrorLocation(Map<String, Object> place) {
  public static final ErrorLocation ABOUT_REQUEST = new ErrorLocation(Map.of());

  public static ErrorLocation about(Parameter parameter) {
    Map<String, Object> place = new LinkedHashMap<>();
    place.put("parameter", parameter.name());
    place.put("in", parameter.in());
    return new ErrorLocation(place);
  }

  public static ErrorLocation about(List<String> path) {
    return new ErrorLocation(Map.of("pointer", Pointers.of(path)));
  }

  ErrorLocation at(long line, long column) {
    Map<String, Object> more = new LinkedHashMap<>(place);
    more.put("line", line);
    more.put("column", column);
    return new ErrorLocation(more);
  }

  Map<String, Object> saying(Expected expected, Language language) {
    return saying(expected.detail(language), expected.cause().code());
  }

  public Map<String, Object> saying(String detail, String code) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("detail", Text.cut(detail, Text.LIMIT));
    entry.put("code", code);
    entry.putAll(place);
    return entry;
  }
}
