package dev.catchment.apps.twin;

import static dev.catchment.apps.twin.Cases.fails;
import static dev.catchment.apps.twin.Cases.works;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The methods that Servlet 6.1 has added to a response and its stream. */
final class Servlet61Cases {
  private Servlet61Cases() {}

  static List<Cases.Case> all() {
    return List.of(
        works(
            "6.1-write-buffer",
            p -> {
              ByteBuffer bytes = ByteBuffer.wrap("buffered".getBytes(UTF_8), 1, 5);
              p.response().getOutputStream().write(bytes);
              p.see("remaining", bytes::remaining);
            }),
        works(
            "6.1-charset",
            p -> {
              p.response().setContentType("text/plain");
              p.response().setCharacterEncoding(StandardCharsets.UTF_16BE);
              p.print("größe");
            }),
        works(
            "6.1-redirect-with-status",
            p -> {
              p.response().sendRedirect("/elsewhere", 303);
              p.seeState();
            }),
        works(
            "6.1-redirect-with-body",
            p -> {
              p.print("kept");
              p.response().sendRedirect("/elsewhere", 307, false);
            }),
        fails(
            "6.1-send-error-then-redirect",
            p -> {
              p.response().sendError(403);
              p.attempt("redirect", () -> p.response().sendRedirect("/x", true));
              p.seeState();
            }));
  }
}
