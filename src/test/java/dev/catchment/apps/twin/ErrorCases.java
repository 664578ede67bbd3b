package dev.catchment.apps.twin;

import static dev.catchment.apps.twin.Cases.fails;
import static dev.catchment.apps.twin.Cases.works;

import java.util.List;

/** {@code sendError}, what may follow it, and exceptions (Servlet 6.0, sections 5.5 and 10.9). */
final class ErrorCases {
  private ErrorCases() {}

  static List<Cases.Case> all() {
    return List.of(
        fails(
            "send-error",
            p -> {
              p.response().sendError(403);
              p.seeState();
            }),
        fails(
            "send-error-with-message",
            p -> {
              p.print("gone");
              p.response().sendError(409, "message");
              p.seeState();
            }),
        fails(
            "send-error-then-status",
            p -> {
              p.response().sendError(403);
              p.response().setStatus(200);
              p.seeState();
            }),
        fails(
            "send-error-then-write",
            p -> {
              p.response().sendError(403);
              p.attempt("write", () -> p.write("more"));
              p.attempt("flush", p.response()::flushBuffer);
            }),
        fails(
            "send-error-twice",
            p -> {
              p.response().sendError(403);
              p.attempt("again", () -> p.response().sendError(404));
              p.seeState();
            }),
        fails(
            "send-error-then-reset",
            p -> {
              p.response().sendError(403);
              p.attempt("reset", p.response()::reset);
              p.seeState();
            }),
        fails(
            "send-error-then-reset-buffer",
            p -> {
              p.response().sendError(403);
              p.attempt("reset", p.response()::resetBuffer);
              p.seeState();
            }),
        fails(
            "send-error-then-redirect",
            p -> {
              p.response().sendError(403);
              p.attempt("redirect", () -> p.response().sendRedirect("/x"));
              p.seeState();
            }),
        fails(
            "send-error-416",
            p -> {
              p.response().setHeader("Content-Range", "bytes */5");
              p.response().setHeader("Accept-Ranges", "bytes");
              p.response().sendError(416);
            }),
        fails(
            "send-error-not-to-be-cached",
            p -> {
              p.response().setHeader("Cache-Control", "private, no-cache");
              p.response().setDateHeader("Expires", 0);
              p.response().sendError(404);
            }),
        works(
            "send-error-that-is-none",
            p -> {
              p.response().sendError(304);
              p.seeState();
            }),
        fails(
            "throw",
            p -> {
              throw new IllegalStateException("The case failed");
            }),
        works(
            "redirect-then-throw",
            p -> {
              p.response().sendRedirect("/elsewhere");
              throw p.journal().throwing(new IllegalStateException("The case failed"));
            }),
        works(
            "close-then-throw",
            p -> {
              p.write("all");
              p.response().getOutputStream().close();
              throw new IllegalStateException("The case failed");
            }));
  }
}
