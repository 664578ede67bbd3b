package dev.catchment.internal.mapping.database;

import dev.catchment.DatabaseFailure;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.Problem;
import dev.catchment.internal.mapping.Rule;
import dev.catchment.internal.mapping.Verdict;
import dev.catchment.internal.mapping.Verdict.Severity;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.settings.Settings;
import dev.catchment.internal.text.Language;
import dev.catchment.internal.text.Text;
import dev.catchment.internal.unwrap.Causes;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;

/** A fixed sentence for the client; the state, the code and the cause for the log. */
public final class DatabaseRule implements Rule {
  private final Settings settings;

  public DatabaseRule(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    return Diagnosis.of(exception).map(diagnosis -> verdict(diagnosis, language));
  }

  private Verdict verdict(Diagnosis diagnosis, Language language) {
    Kind kind = diagnosis.failure().kind();
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    String note = "database " + name + describe(diagnosis);
    int status = status(diagnosis.failure());
    if (status == 500) {
      return Verdict.unexpected(note);
    }
    // A sentence that blames the other party than an overridden status does would mislead.
    boolean fits = kind != Kind.UNEXPECTED && status / 100 == defaultStatus(kind) / 100;
    Problem problem =
        Problem.of(status).withDetail(fits ? language.text("database." + name) : null);
    return Verdict.of(problem).logged(status < 500 ? Severity.NOTABLE : Severity.FAULT, note);
  }

  private int status(DatabaseFailure failure) {
    Optional<String> state = failure.sqlState();
    return state
        .map(settings.databaseStates()::get)
        .or(() -> Optional.ofNullable(settings.databaseKinds().get(failure.kind())))
        .or(() -> state.map(SqlStates::stateClass).map(settings.databaseStates()::get))
        .orElse(defaultStatus(failure.kind()));
  }

  private static int defaultStatus(Kind kind) {
    return switch (kind) {
      case UNIQUE, OPTIMISTIC_LOCK -> 409;
      case NOT_NULL, FOREIGN_KEY, CHECK, INVALID_VALUE -> 400;
      case NOT_FOUND -> 404;
      case UNAVAILABLE, CONTENTION, TIMEOUT -> 503;
      case UNEXPECTED -> 500;
    };
  }

  private static String describe(Diagnosis diagnosis) {
    SQLException sql = diagnosis.sql();
    if (sql == null) {
      return "";
    }
    boolean wrapped = Causes.cause(diagnosis.failure()) != sql;
    return ", state "
        + sql.getSQLState()
        + ", code "
        + sql.getErrorCode()
        + (wrapped ? ", " + Text.cut(Causes.describe(sql), 1000) : "");
  }
}
