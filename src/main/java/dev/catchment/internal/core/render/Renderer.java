package dev.catchment.internal.core.render;

import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.core.report.ApplicationScope;
import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.settings.Pages.Page;
import dev.catchment.internal.core.settings.Settings;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Finishes a reply: its problem, the handler, the headers, and the format or the page. */
public record Renderer(
    Settings settings,
    Map<String, ErrorHandler> handlers,
    ProblemWriter writer,
    ApplicationScope scope) {
  private static final String CHALLENGE = "WWW-Authenticate";

  public Rendered render(Reply given, @Nullable Failure reported, Request request) {
    if (reported == null) {
      return new Rendered(withChallenge(given, request), null, null, null);
    }
    Reply reply = withSafeHeaders(withProblem(given, reported), reported);
    Failure failure = reply.entity() instanceof Problem problem ? reported.with(problem) : reported;
    failure.showHeaders(withChallenge(reply, request).headers());
    Page page = page(reply, failure);
    if (page != null && page.isHandler()) {
      reply = withSafeHeaders(handled(reply, failure, page.target()), failure);
      page = null;
    }
    return formatted(withChallenge(reply, request), failure, page, request);
  }

  private static Reply withProblem(Reply reply, Failure failure) {
    return reply
        .problem()
        .map(problem -> reply.withEntity(reply.status() / 100 == 3 ? null : failure.stamp(problem)))
        .orElse(reply);
  }

  /** The page or handler for a reply. An entity that the application wrote has none. */
  private @Nullable Page page(Reply reply, Failure failure) {
    return reply.entity() instanceof Problem
            || (reply.status() < 400 && failure.answeredBy().isEmpty())
        ? settings.pages().find(failure.status(), failure.getException()).orElse(null)
        : null;
  }

  private Reply handled(Reply reply, Failure failure, String name) {
    Callable<Reply> handling =
        () -> {
          ErrorHandler handler =
              Objects.requireNonNull(handlers.get(name), "No ErrorHandler bean has this name");
          Reply own = Reply.of(Objects.requireNonNull(handler.handle(failure), "It returned null"));
          return withProblem(
              own.withStatus(own.status() < 300 ? reply.status() : own.status()).over(reply),
              failure);
        };
    return scope.show("The handler '" + name + "'", failure, handling).orElse(reply);
  }

  /** Keeps an exception's headers from becoming other headers. */
  private static Reply withSafeHeaders(Reply reply, Failure failure) {
    Map<String, List<Object>> safe = new HashMap<>();
    reply
        .headers()
        .forEach(
            (name, given) -> {
              List<Object> values =
                  given.stream().filter(Objects::nonNull).map(Renderer::safe).toList();
              if (!Text.isToken(name)) {
                Log.warning("'" + Text.cut(name, 100) + "' is no header name: " + failure);
              } else if (!values.isEmpty() && !name.equalsIgnoreCase("Transfer-Encoding")) {
                safe.put(name, values);
              }
            });
    return Reply.of(reply.status(), safe, reply.entity());
  }

  /** A cookie or a date stays an object, for the runtime to format. */
  private static Object safe(Object value) {
    String text = value.toString();
    String clean = Text.header(text);
    return clean.equals(text) ? value : clean;
  }

  private Reply withChallenge(Reply reply, Request request) {
    return reply.status() == 401
            && !reply.headers().containsKey(CHALLENGE)
            && !request.hasResponseHeader(CHALLENGE)
        ? reply.withHeader(CHALLENGE, settings.challenge())
        : reply;
  }

  private Rendered formatted(Reply reply, Failure failure, @Nullable Page page, Request request) {
    Format format = Format.choose(request.header("Accept"));
    boolean wanted = format == Format.HTML ? !writer.reveals(failure) : settings.pagesForAll();
    String forward = page != null && wanted ? page.target() : null;
    Body body;
    if (reply.entity() instanceof Problem problem) {
      body = writer.write(problem, format, failure, request);
    } else if (forward != null) {
      body = Body.of(Format.TEXT, Objects.toString(reply.entity(), ""));
    } else {
      return new Rendered(
          (page == null ? reply : reply.edit(Renderer::vary)).withMediaType(), failure, null, null);
    }
    Reply written =
        reply.edit(
            headers -> {
              vary(headers);
              if (reply.entity() instanceof Problem) {
                headers.putSingle("Content-Language", failure.language().locale().toLanguageTag());
              }
              headers.putSingle("Content-Type", body.type());
              List.of("Content-Length", "Content-Encoding", "Content-Disposition")
                  .forEach(headers::remove);
            });
    return new Rendered(written.withEntity(body.bytes()), failure, body, forward);
  }

  private static void vary(MultivaluedMap<String, Object> headers) {
    headers.add("Vary", "Accept, Accept-Language");
  }
}
