package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.render.BodyHeaders;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Liberty;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The headers of the container's response. */
record ResponseHeaders(HttpServletResponse response, Container container) {
  /** Whether one of them must not go out with this status. */
  boolean hasStale(int status) {
    for (String name : response.getHeaderNames()) {
      List<String> values = List.copyOf(response.getHeaders(name));
      if (!BodyHeaders.keep(name, values, status).equals(values)) {
        return true;
      }
    }
    return response.getContentType() != null; // Payara does not list it
  }

  /** Drops the body and its headers. */
  void dropStale(int status) {
    rewrite((name, values) -> BodyHeaders.keep(name, values, status));
  }

  /**
   * Drops the body and the named headers. A response that was begun twice has some values twice.
   */
  void drop(List<String> names) {
    rewrite(
        (name, values) ->
            names.stream().anyMatch(name::equalsIgnoreCase)
                ? List.of()
                : values.stream().distinct().toList());
  }

  void add(Reply reply) {
    reply
        .writtenHeaders()
        .forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
  }

  /** Before Servlet 6.1, a reset is the only portable way to remove a header. */
  private void rewrite(BiFunction<String, List<String>, List<String>> keep) {
    Map<String, List<String>> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : response.getHeaderNames()) {
      kept.put(name, keep.apply(name, List.copyOf(response.getHeaders(name))));
    }
    List<?> cookies = container == Container.LIBERTY ? Liberty.cookies(response) : List.of();
    response.reset();
    cookies.forEach(cookie -> response.addCookie((Cookie) cookie));
    kept.forEach(
        (name, values) -> {
          for (int i = 0; i < values.size(); i++) {
            if (i == 0) {
              response.setHeader(name, values.get(i));
            } else {
              response.addHeader(name, values.get(i));
            }
          }
        });
  }

  /**
   * Sets the reply's location here, past Jersey, which would make a relative one absolute and throw
   * on one that is no URI.
   */
  void takeLocation(Reply reply) {
    if (reply.headers().getFirst("Location") instanceof String location) {
      response.setHeader("Location", location);
      reply.headers().remove("Location");
    }
  }
}
