package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.Problem;
import dev.catchment.internal.body.BodyMembers;
import dev.catchment.internal.body.SentValues;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.database.DatabaseFailures.Diagnosis;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Text;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives the client a fixed sentence and the members to fix, and the log the state, the constraint
 * and the caller.
 */
public final class DatabaseRule implements Rule {
  /** Spring's frames stand between the application's own, and its jars are in the WAR. */
  private static final String SPRING_PROXIES = "org.springframework.";

  private final Settings settings;
  private final ApplicationCode applicationCode;
  private final Entities entities;
  private final BodyMembers.Memory members;

  public DatabaseRule(
      Settings settings,
      ApplicationCode applicationCode,
      BodyMembers.Memory members,
      ClassLoader loader) {
    this.settings = settings;
    this.applicationCode = applicationCode;
    this.entities = new Entities(loader);
    this.members = members;
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    Diagnosis diagnosis = DatabaseFailures.find(exception).orElse(null);
    if (diagnosis == null) {
      return Optional.empty();
    }
    boolean isMissing = diagnosis.failure().kind() == Kind.NOT_FOUND;
    if (isMissing && isDanglingReference(exception, request)) {
      return Optional.of(
          Verdict.unexpected("a reference to a missing row" + caller(exception, request)));
    }
    Kind kind =
        isMissing && isReferenceOfBody(exception, request)
            ? Kind.FOREIGN_KEY
            : diagnosis.failure().kind();
    boolean unknown = isOutcomeUnknown(diagnosis);
    String name = unknown ? "outcome-unknown" : Text.hyphenated(kind);
    String note = "database " + name + describe(diagnosis) + caller(exception, request);
    int status = status(kind, diagnosis.failure().sqlState());
    if (status == 500) {
      return Optional.of(Verdict.unexpected(note));
    }

    ProblemCode code = unknown ? ProblemCode.OUTCOME_UNKNOWN : code(kind);
    Verdict verdict =
        code(kind).fits(status) ? code.verdict(status, language) : Verdict.of(Problem.of(status));
    if (status >= 500) {
      return Optional.of(verdict.logged(Severity.FAULT, note));
    }
    return Optional.of(
        verdict
            .logged(Severity.NOTABLE, note)
            .explained(bare -> withErrors(bare, kind, exception, request, language)));
  }

  private Verdict withErrors(
      Verdict bare, Kind kind, Throwable exception, Request request, Language language) {
    if (request.body() == null || (kind == Kind.UNIQUE && !settings.pointAtDuplicates())) {
      return bare;
    }

    return Refusals.in(Causes.behind(exception), kind)
        .map(
            refusal ->
                new RefusedMembers(
                        refusal, entities.all(), new SentValues(request, applicationCode, members))
                    .entries(language))
        .filter(entries -> !entries.isEmpty())
        .map(entries -> bare.with("errors", entries))
        .orElse(bare);
  }

  /** Whether a commit may have worked although it failed. */
  private static boolean isOutcomeUnknown(Diagnosis diagnosis) {
    String state = diagnosis.failure().sqlState().orElse("");
    return state.equals("08007")
        || state.equals("40003")
        || (diagnosis.sql() != null
            && !state.isEmpty() // SQLite has none, and no connection to lose
            && diagnosis.failure().kind() == Kind.UNAVAILABLE
            && SqlExceptions.isFromCommit(diagnosis.sql()));
  }

  /**
   * A broken link between rows fails like {@code getReference} for an id that the client has made
   * up. It is the latter if the missing id, with which the message ends, ends the request's path.
   */
  private static boolean isDanglingReference(Throwable exception, Request request) {
    String path = request.target().path();
    return Causes.any(
            Causes.of(exception), cause -> Frames.isUnder(cause, Persistence.LOADING_REFERENCE))
        && !namesId(exception, path.substring(path.lastIndexOf('/') + 1));
  }

  /** Whether a write has asked for a reference to a missing row that its path does not name. */
  private static boolean isReferenceOfBody(Throwable exception, Request request) {
    return request.body() != null
        && Frames.isUnder(exception, Persistence.MAKING_REFERENCE)
        && Stream.of(request.target().path().split("/")).noneMatch(id -> namesId(exception, id));
  }

  private static boolean namesId(Throwable exception, String id) {
    String message = Causes.message(exception);
    return message.endsWith(" " + id) || message.endsWith(" '" + id + "']");
  }

  /** The application's line. A commit by the container has none, so its resource is named. */
  private String caller(Throwable exception, Request request) {
    for (Throwable cause : Causes.of(exception)) {
      for (StackTraceElement frame : Causes.frames(cause)) {
        if (isOfApplication(frame)) {
          String line = frame.getFileName() + ":" + frame.getLineNumber();
          return ", at " + frame.getClassName() + "." + frame.getMethodName() + "(" + line + ")";
        }
      }
    }
    return request
        .resource()
        .map(r -> ", at " + r.getResourceClass().getName() + "." + r.getResourceMethod().getName())
        .orElse("");
  }

  private boolean isOfApplication(StackTraceElement frame) {
    String type = frame.getClassName();
    return frame.getLineNumber() > 0
        && !type.contains("$$")
        && !type.startsWith(SPRING_PROXIES)
        && !Frames.isIn(frame, Persistence.PACKAGES)
        && applicationCode.contains(type);
  }

  private int status(Kind kind, Optional<String> state) {
    return state
        .map(settings.databaseStates()::get)
        .or(() -> Optional.ofNullable(settings.databaseKinds().get(kind)))
        .or(() -> state.map(SqlExceptions::stateClass).map(settings.databaseStates()::get))
        .orElse(code(kind).defaultStatus());
  }

  public static ProblemCode code(Kind kind) {
    return switch (kind) {
      case UNIQUE -> ProblemCode.DUPLICATE;
      case OPTIMISTIC_LOCK -> ProblemCode.STALE_UPDATE;
      case NOT_NULL -> ProblemCode.MISSING_VALUE;
      case FOREIGN_KEY -> ProblemCode.BROKEN_REFERENCE;
      case CHECK -> ProblemCode.REJECTED_DATA;
      case INVALID_VALUE -> ProblemCode.INVALID_DATA;
      case NOT_FOUND -> ProblemCode.RECORD_NOT_FOUND;
      case UNAVAILABLE -> ProblemCode.STORAGE_UNAVAILABLE;
      case CONTENTION -> ProblemCode.STORAGE_CONTENTION;
      case TIMEOUT -> ProblemCode.STORAGE_TIMEOUT;
      case UNEXPECTED -> ProblemCode.INTERNAL_ERROR;
    };
  }

  private static String describe(Diagnosis diagnosis) {
    SQLException sql = diagnosis.sql();
    return (sql == null ? "" : ", state " + sql.getSQLState() + ", code " + sql.getErrorCode())
        + diagnosis
            .failure()
            .constraint()
            .map(name -> ", constraint " + Text.cut(name, 200))
            .orElse("");
  }
}
