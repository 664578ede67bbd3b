package dev.catchment.apps.twin;

import static dev.catchment.apps.twin.Cases.works;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The methods of a response, its stream and its writer (Servlet 6.0, chapter 5). */
final class ResponseCases {
  private ResponseCases() {}

  static List<Cases.Case> all() {
    return List.of(
        works(
            "status",
            p -> {
              p.response().setStatus(201);
              p.seeState();
            }),
        works(
            "error-status-with-own-body",
            p -> {
              p.response().setStatus(404);
              p.print("own");
            }),
        works(
            "headers",
            p -> {
              HttpServletResponse r = p.response();
              r.setHeader("X-A", "1");
              r.addHeader("X-A", "1");
              r.setIntHeader("X-B", 2);
              r.addIntHeader("X-B", 3);
              r.setDateHeader("Expires", 0);
              r.addDateHeader("Last-Modified", 86_400_000);
              r.setHeader("ETag", "\"v\"");
              p.see(
                  "values",
                  () -> r.getHeaders("x-a") + r.getHeader("X-B") + r.containsHeader("expires"));
              p.attempt("no value", () -> r.setHeader("X-A", null));
              p.attempt("no name", () -> r.addHeader(null, "x"));
            }),
        works("cookie", p -> p.response().addCookie(new jakarta.servlet.http.Cookie("a", "1"))),
        works(
            "type-charset-locale",
            p -> {
              p.response().setContentType("text/plain");
              p.response().setLocale(Locale.GERMANY);
              p.response().setCharacterEncoding("UTF-16BE");
              p.print("größe");
              p.see("type", p.response()::getContentType);
            }),
        works(
            "length-reached",
            p -> {
              p.response().setContentLength(3);
              p.write("abc");
              p.seeState();
            }),
        works(
            "length-as-long",
            p -> {
              p.response().setContentLengthLong(3);
              p.write("abc");
            }),
        works(
            "length-as-header",
            p -> {
              p.response().setIntHeader("Content-Length", 3);
              p.write("abc");
            }),
        works(
            "buffer-size",
            p -> {
              // Tomcat would keep a smaller one for later requests.
              p.response().setBufferSize(200_000);
              p.see("size", p.response()::getBufferSize);
              p.write("x".repeat(160_000));
              p.seeState();
              p.attempt("resize", () -> p.response().setBufferSize(260_000));
              p.write("x".repeat(80_000));
              p.seeState();
            }),
        works(
            "reset",
            p -> {
              p.response().setHeader("X-A", "1");
              p.write("gone");
              p.response().reset();
              p.attempt("writer", () -> p.print("kept"));
            }),
        works(
            "reset-buffer",
            p -> {
              p.response().setHeader("X-A", "1");
              p.print("gone");
              p.response().resetBuffer();
              p.print("kept");
            }),
        works(
            "after-commit",
            p -> {
              p.write("sent");
              p.response().flushBuffer();
              p.response().setStatus(500);
              p.seeState();
              p.attempt("reset", p.response()::reset);
              p.attempt("resetBuffer", p.response()::resetBuffer);
              p.attempt("sendError", () -> p.response().sendError(404));
              p.attempt("sendRedirect", () -> p.response().sendRedirect("/x"));
            }),
        works(
            "flush-buffer",
            p -> {
              p.write("first");
              p.response().flushBuffer();
              p.journal().pause();
            }),
        works(
            "flush-stream",
            p -> {
              p.write("first");
              p.response().getOutputStream().flush();
              p.journal().pause();
            }),
        works(
            "flush-writer",
            p -> {
              p.print("first");
              p.response().getWriter().flush();
              p.journal().pause();
            }),
        works(
            "no-flush",
            p -> {
              p.write("first");
              p.journal().pause();
            }),
        works(
            "stream",
            p -> {
              p.response().setCharacterEncoding("UTF-8");
              ServletOutputStream out = p.response().getOutputStream();
              p.see("same", () -> out == p.response().getOutputStream());
              out.write('a');
              out.write(new byte[] {'b', 'c', 'd'}, 1, 2);
              out.print(true);
              out.print(1.5);
              out.println(7);
              out.println();
              p.attempt("print", () -> out.print("€"));
              p.attempt("bounds", () -> out.write(new byte[1], 0, 0));
              p.attempt("writer", p.response()::getWriter);
            }),
        works(
            "stream-closed",
            p -> {
              p.write("all");
              p.response().getOutputStream().close();
              p.seeState();
              p.attempt("write", () -> p.write("more"));
            }),
        works(
            "writer",
            p -> {
              PrintWriter out = p.response().getWriter();
              p.see("same", () -> out == p.response().getWriter());
              out.write('a');
              out.write(new char[] {'b', 'c'});
              out.print((String) null);
              out.println("line");
              out.println(1);
              out.println();
              out.printf("%d%n", 2).append('e').append("fgh", 1, 2);
              p.attempt("stream", p.response()::getOutputStream);
            }),
        works(
            "writer-checked",
            p -> {
              p.print("first");
              p.see("error", p.response().getWriter()::checkError);
              p.seeState();
            }),
        works(
            "writer-closed",
            p -> {
              p.print("all");
              p.response().getWriter().close();
              p.seeState();
              p.print("more");
              p.see("error", p.response().getWriter()::checkError);
            }),
        works(
            "redirect",
            p -> {
              p.print("gone");
              p.response().sendRedirect("/elsewhere");
              p.seeState();
              p.attempt("again", () -> p.response().sendRedirect("/other"));
            }),
        works(
            "trailers",
            p -> {
              p.attempt("set", () -> p.response().setTrailerFields(() -> Map.of("x-sum", "1")));
              p.write("body");
              p.response().flushBuffer();
            }),
        works(
            "attributes",
            p -> {
              p.request().setAttribute("twin.a", 1);
              p.see(
                  "names",
                  () ->
                      Collections.list(p.request().getAttributeNames()).stream()
                          .filter(name -> name.matches("twin.*|.*catchment.*"))
                          .toList());
            }),
        works(
            "classes",
            p -> {
              p.see("request", () -> p.request().getClass().getName());
              p.see("response", () -> p.response().getClass().getName());
              p.see("stream", () -> p.response().getOutputStream().getClass().getName());
            }),
        works(
            "no-async-yet",
            p -> {
              p.see("started", p.request()::isAsyncStarted);
              p.attempt("context", p.request()::getAsyncContext);
            }));
  }
}
