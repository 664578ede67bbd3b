package dev.catchment.internal.render;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Memo;
import dev.catchment.internal.support.text.Text;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Writes a problem in one of the built-in formats. */
public final class ProblemWriter {
  private final PlainValues values;
  private final FailureLog log;
  private final boolean debug;
  private final DebugPage debugPage;
  private final Memo<String, Format> formats = new Memo<>(61);

  public ProblemWriter(
      PlainValues values, FailureLog log, boolean debug, ApplicationCode applicationCode) {
    this.values = values;
    this.debugPage = new DebugPage(applicationCode);
    this.log = log;
    this.debug = debug;
  }

  /** The format that the request asks for. */
  public Format formatFor(Request request) {
    String accept = request.header("Accept");
    return accept == null ? Format.JSON : formats.get(accept, Format::choose);
  }

  /** Whether the reply tells what went wrong inside. */
  public boolean reveals(Failure failure) {
    return debug && failure.unexpected();
  }

  /** An entity of the application's, where no Jakarta REST runtime is there to write it. */
  public String asJson(Object entity) {
    return Json.write(values.of(entity, 1));
  }

  public String write(Problem problem, Format format, Failure failure, Request request)
      throws XMLStreamException {
    if (format == Format.HTML && reveals(failure)) {
      return debugPage.write(failure, request);
    }
    Map<String, @Nullable Object> extensions =
        values.extensionsOf(problem, (what, thrown) -> log.broken(what, thrown, failure));
    if (reveals(failure)) {
      Throwable exception = failure.exception().orElseThrow();
      extensions.put("error", Text.cut(Causes.describe(exception), Text.LIMIT));
      extensions.put("stacktrace", Traces.print(exception));
    }
    return switch (format) {
      case JSON -> Json.write(problem, extensions);
      case XML -> Xml.write(PlainValues.membersOf(problem, extensions));
      case HTML ->
          HtmlPage.write(
              PlainValues.membersOf(problem, extensions), problem.status(), failure.language());
      case TEXT -> PlainText.write(PlainValues.membersOf(problem, extensions));
    };
  }
}
