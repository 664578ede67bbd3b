package dev.catchment.internal.render;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Writes the built-in reply. */
public final class ProblemWriter {
  private final PlainValues values;
  private final FailureLog log;
  private final boolean debug;
  private final DebugPage debugPage;

  public ProblemWriter(FailureLog log, boolean debug, ApplicationCode applicationCode) {
    this.values = new PlainValues();
    this.debugPage = new DebugPage(applicationCode);
    this.log = log;
    this.debug = debug;
  }

  /** Whether the reply tells what went wrong inside. */
  public boolean reveals(Failure failure) {
    return debug && failure.unexpected();
  }

  /** Never throws: if all else fails, the body is JSON with only the status and the id. */
  public Body write(Problem problem, Format format, Failure failure, Request request) {
    try {
      return Body.of(format, text(problem, format, failure, request));
    } catch (Throwable thrown) {
      log.broken("Writing the reply", thrown, failure);
      return Body.of(
          Format.JSON,
          "{\"status\":" + problem.status() + ",\"errorId\":\"" + failure.errorId() + "\"}");
    }
  }

  /**
   * An entity of the application's, where no Jakarta REST runtime is there to write it: a string or
   * bytes as they are, and anything else as JSON.
   */
  public Body write(Reply reply) {
    Object entity = reply.entity();
    MediaType type =
        Objects.requireNonNullElse(reply.toResponse().getMediaType(), Format.TEXT.mediaType());
    if (entity == null || entity instanceof String) {
      return new Body(
          type.withCharset("UTF-8"), Objects.toString(entity, "").getBytes(StandardCharsets.UTF_8));
    }
    return new Body(
        type,
        entity instanceof byte[] bytes
            ? bytes
            : Json.write(values.of(entity, 1)).getBytes(StandardCharsets.UTF_8));
  }

  private String text(Problem problem, Format format, Failure failure, Request request)
      throws XMLStreamException {
    if (format == Format.HTML && reveals(failure)) {
      return debugPage.write(failure, request);
    }
    Map<String, @Nullable Object> members =
        values.of(problem, (what, thrown) -> log.broken(what, thrown, failure));
    if (reveals(failure)) {
      Throwable exception = failure.exception().orElseThrow();
      members.put("error", Text.cut(Causes.describe(exception), Text.LIMIT));
      members.put("stacktrace", Traces.print(exception));
    }
    return switch (format) {
      case JSON -> Json.write(members);
      case XML -> Xml.write(members);
      case HTML -> HtmlPage.write(members, problem.status(), failure.language());
      case TEXT -> PlainText.write(members);
    };
  }
}
