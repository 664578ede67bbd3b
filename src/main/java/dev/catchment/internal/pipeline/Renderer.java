package dev.catchment.internal.pipeline;

import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.config.Pages.Page;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.render.ProblemWriter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finishes a reply: its problem, the handler, the headers, and the body or the page. */
public record Renderer(
    Settings settings,
    Map<String, ErrorHandler> handlers,
    ProblemWriter writer,
    ApplicationScope scope,
    FailureLog log) {
  private static final String CHALLENGE = "WWW-Authenticate";
  private static final List<Object> NEGOTIATED = List.of("Accept, Accept-Language");

  /** The result is the failure, with the problem as the response filters have left it. */
  Failure render(Reply reply, Failure reported, Exchange exchange) {
    completeProblem(reply, reported);
    makeHeadersSafe(reply, reported);
    Failure failure = reply.entity() instanceof Problem problem ? reported.with(problem) : reported;
    Format format = writer.formatFor(exchange.request());
    Page nearest = nearestPage(reply, failure);
    Page page =
        nearest == null || nearest.isHandler() || format == Format.HTML || settings.pagesForAll()
            ? nearest
            : settings.pages().findHandler(failure.status(), failure.getException()).orElse(null);
    if (page != null) {
      Reply shown = Reply.of(reply.status(), reply.headers(), null);
      addChallenge(shown, exchange);
      failure.showHeaders(shown.headers());
      if (page.isHandler()) {
        runHandler(page.target(), reply, failure);
      } else if (!(format == Format.HTML && writer.reveals(failure))) {
        reply.setPage(page.target());
      }
    }
    addChallenge(reply, exchange);
    if (reply.page() != null || reply.entity() instanceof Problem) {
      writeBody(reply, failure, format, exchange.request());
    } else {
      if (nearest != null && !nearest.isHandler()) {
        reply.addHeader("Vary", NEGOTIATED);
      }
      reply.ensureMediaType();
    }
    return failure;
  }

  private static void completeProblem(Reply reply, Failure failure) {
    Problem problem = reply.problem().orElse(null);
    if (problem != null && reply.status() / 100 == 3) {
      reply.setEntity(null);
    } else if (problem != null) {
      reply.setEntity(problem.equals(failure.problem()) ? problem : failure.withIds(problem));
    }
  }

  /** The page or handler for a reply. An entity that the application wrote has none. */
  private @Nullable Page nearestPage(Reply reply, Failure failure) {
    return reply.entity() instanceof Problem
            || (reply.status() < 400 && failure.answeredBy().isEmpty())
        ? settings.pages().find(failure.status(), failure.getException()).orElse(null)
        : null;
  }

  /** If the handler fails, that is logged and the reply stays as it is. */
  private void runHandler(String name, Reply reply, Failure failure) {
    Runnable leave = scope.enter(failure);
    try {
      ErrorHandler handler =
          Objects.requireNonNull(handlers.get(name), "No ErrorHandler bean has this name");
      Reply own = Reply.of(Objects.requireNonNull(handler.handle(failure), "It returned null"));
      own.setStatus(own.status() < 300 ? reply.status() : own.status());
      completeProblem(own, failure);
      makeHeadersSafe(own, failure);
      reply.replaceWith(own);
    } catch (Throwable thrown) {
      log.broken("The handler '" + name + "'", thrown, failure);
    } finally {
      leave.run();
    }
  }

  /** Keeps an exception's headers from becoming other headers. */
  private static void makeHeadersSafe(Reply reply, Failure failure) {
    MultivaluedMap<String, Object> headers = reply.headers();
    if (headers.isEmpty()) {
      return;
    }
    for (String name : new ArrayList<>(headers.keySet())) {
      List<Object> given = headers.getOrDefault(name, List.of());
      List<Object> safe = given.stream().filter(Objects::nonNull).map(Renderer::safe).toList();
      if (!Text.isToken(name)) {
        Log.warning("'" + Text.cut(name, 100) + "' is no header name: " + failure);
        headers.remove(name);
      } else if (safe.isEmpty() || name.equalsIgnoreCase("Transfer-Encoding")) {
        headers.remove(name);
      } else if (!safe.equals(given)) {
        headers.put(name, new ArrayList<>(safe));
      }
    }
  }

  /** A cookie or a date stays an object, for the runtime to format. */
  private static Object safe(Object value) {
    String text = value.toString();
    String clean = Text.header(text);
    return clean.equals(text) ? value : clean;
  }

  void addChallenge(Reply reply, Exchange exchange) {
    if (reply.status() == 401
        && !reply.headers().containsKey(CHALLENGE)
        && !exchange.transport().hasHeader(CHALLENGE)) {
      reply.setHeader(CHALLENGE, settings.challenge());
    }
  }

  /** The body is written also where a page is due, in case that page fails. */
  private void writeBody(Reply reply, Failure failure, Format format, Request request) {
    if (!reply.headers().isEmpty()) {
      List.of("Content-Length", "Content-Encoding", "Content-Disposition")
          .forEach(reply.headers()::remove);
    }
    if (reply.entity() instanceof Problem problem) {
      languageOf(problem, failure)
          .ifPresent(locale -> reply.setHeader("Content-Language", locale.toLanguageTag()));
      try {
        setText(reply, format.mediaType(), writer.write(problem, format, failure, request));
      } catch (Throwable thrown) {
        log.broken("Writing the reply", thrown, failure);
        setText(
            reply,
            Format.JSON.mediaType(),
            "{\"status\":" + problem.status() + ",\"errorId\":\"" + failure.errorId() + "\"}");
      }
    } else {
      setText(reply, Format.TEXT.mediaType(), Objects.toString(reply.entity(), ""));
    }
    reply.addHeader("Vary", NEGOTIATED);
  }

  /**
   * Writes the application's own entity where no runtime is there to do it: a string or bytes as
   * they are, and anything else as JSON.
   */
  public void writeEntity(Reply reply) {
    Object entity = Objects.requireNonNullElse(reply.entity(), "");
    MediaType type =
        Objects.requireNonNullElse(reply.toResponse().getMediaType(), Format.TEXT.mediaType());
    if (entity instanceof byte[] bytes) {
      reply.setBody(type, bytes);
    } else if (entity instanceof String text) {
      setText(reply, type.withCharset("UTF-8"), text);
    } else {
      setText(reply, type, writer.asJson(entity));
    }
  }

  private static void setText(Reply reply, MediaType type, String text) {
    reply.setBody(type, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Empty if the title or the detail is not from a bundle, or if their languages differ. */
  private static Optional<Locale> languageOf(Problem problem, Failure failure) {
    Language language = failure.language();
    Optional<Locale> ofTitle =
        problem.title().equals(language.title(problem.status()))
            ? Optional.of(language.localeOfTitle(problem.status()))
            : problem
                .code()
                .map(code -> "title." + code)
                .filter(key -> problem.title().equals(language.text(key)))
                .map(language::localeOf);
    String key = failure.verdict().detailKey();
    boolean detailFits =
        problem.detail().isEmpty()
            || (key != null
                && problem.detail().equals(failure.verdict().problem().detail())
                && ofTitle.equals(Optional.of(language.localeOf(key))));
    return detailFits ? ofTitle : Optional.empty();
  }
}
