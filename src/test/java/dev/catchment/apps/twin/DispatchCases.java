package dev.catchment.apps.twin;

import static dev.catchment.apps.twin.Cases.fails;
import static dev.catchment.apps.twin.Cases.works;

import java.util.List;

/** Includes and forwards (Servlet 6.0, chapter 9). */
final class DispatchCases {
  private DispatchCases() {}

  static List<Cases.Case> all() {
    return List.of(
        including("a-servlet", "/plain/target"),
        including("that-closes-its-writer", "/plain/target?do=close-writer"),
        including("that-sets-headers", "/plain/target?do=headers"),
        including("that-resets", "/plain/target?do=reset"),
        including("that-sends-an-error", "/plain/target?do=error"),
        including("that-redirects", "/plain/target?do=redirect"),
        including("that-throws", "/plain/target?do=throw"),
        including("a-file", "/text.txt"),
        works(
            "include-a-resource",
            p -> {
              p.write("<");
              p.attempt("include", () -> p.include("/api/output/entity/string"));
              p.attempt("write", () -> p.write(">"));
            }),
        works(
            "include-that-closes-its-stream",
            p -> {
              p.write("<");
              p.include("/plain/target?do=close-stream");
              p.attempt("write", () -> p.write(">"));
            }),
        forwarding("a-picture", "/picture.png"),
        forwarding("a-jsp", "/page.jsp"),
        forwarding("a-writer", "/plain/target"),
        forwarding("a-stream", "/plain/target?do=write"),
        forwarding("no-body", "/plain/target?do=headers"),
        forwarding("a-redirect", "/plain/target?do=redirect"),
        forwarding("a-resource", "/api/output/entity/string"),
        works(
            "forward-by-name",
            p ->
                p.request()
                    .getServletContext()
                    .getNamedDispatcher("cases")
                    .forward(p.request(), p.response())),
        works(
            "forward-then-write",
            p -> {
              p.print("gone");
              p.forward("/plain/target");
              p.print("more");
            }),
        works(
            "forward-after-commit",
            p -> {
              p.response().flushBuffer();
              p.attempt("forward", () -> p.forward("/plain/target"));
            }),
        fails("forward-to-an-error", p -> p.forward("/plain/target?do=error")),
        fails("forward-to-an-exception", p -> p.forward("/plain/target?do=throw")));
  }

  private static Cases.Case including(String name, String path) {
    return works(
        "include-" + name,
        p -> {
          p.print("<");
          p.attempt("include", () -> p.include(path));
          p.print(">");
          p.seeState();
        });
  }

  private static Cases.Case forwarding(String name, String path) {
    return works(
        "forward-to-" + name,
        p -> {
          p.forward(path);
          p.seeState();
        });
  }
}
