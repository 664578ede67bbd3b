package dev.catchment.internal.pipeline;

import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.config.Pages.Page;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.render.Body;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.render.ProblemWriter;
import dev.catchment.internal.render.Rendered;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.StatusPhrases;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    Format format = Format.choose(request.header("Accept"));
    Page nearest = page(reply, failure);
    Page page =
        nearest == null || nearest.isHandler() || format == Format.HTML || settings.pagesForAll()
            ? nearest
            : settings.pages().findHandler(failure.status(), failure.getException()).orElse(null);
    String forward = null;
    if (page != null && page.isHandler()) {
      reply = withSafeHeaders(handled(reply, failure, page.target()), failure);
    } else if (page != null && !(format == Format.HTML && writer.reveals(failure))) {
      forward = page.target();
    }
    reply = withChallenge(reply, request);
    if (forward == null && !(reply.entity() instanceof Problem)) {
      boolean varies = nearest != null && !nearest.isHandler();
      return new Rendered(
          (varies ? reply.edit(Renderer::vary) : reply).withMediaType(), failure, null, null);
    }
    return formatted(reply, failure, format, forward, request);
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

  private Rendered formatted(
      Reply reply, Failure failure, Format format, @Nullable String forward, Request request) {
    Body body =
        reply.entity() instanceof Problem problem
            ? writer.write(problem, format, failure, request)
            : Body.of(Format.TEXT, Objects.toString(reply.entity(), ""));
    Reply written =
        reply.edit(
            headers -> {
              vary(headers);
              if (reply.entity() instanceof Problem problem) {
                languageOf(problem, failure.language())
                    .ifPresent(
                        locale -> headers.putSingle("Content-Language", locale.toLanguageTag()));
              }
              headers.putSingle("Content-Type", body.type());
              List.of("Content-Length", "Content-Encoding", "Content-Disposition")
                  .forEach(headers::remove);
            });
    return new Rendered(written.withEntity(body.bytes()), failure, body, forward);
  }

  /** Empty if the application has written the title or the detail, or if their languages differ. */
  private static Optional<Locale> languageOf(Problem problem, Language language) {
    Optional<Locale> ofTitle =
        problem.title().equals(StatusPhrases.of(problem.status()))
            ? language.localeOf(problem.title()).or(() -> Optional.of(Locale.ENGLISH))
            : language.localeOf(problem.title());
    return problem.detail().map(language::localeOf).orElse(ofTitle).equals(ofTitle)
        ? ofTitle
        : Optional.empty();
  }

  private static void vary(MultivaluedMap<String, Object> headers) {
    headers.add("Vary", "Accept, Accept-Language");
  }
}
