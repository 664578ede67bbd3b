package dev.catchment.internal.core.rules.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.vendor.Postgres;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the name of a violated constraint. Only PostgreSQL has a field for it. */
final class Constraints {
  private static final Set<Kind> VIOLATIONS = Set.of(Kind.UNIQUE, Kind.FOREIGN_KEY, Kind.CHECK);

  /** Each is anchored, so that a rejected value in the message cannot pose as the name. */
  private static final List<Pattern> MESSAGES =
      Stream.of(
              // MySQL and MariaDB
              "(?:\\(conn=\\d+\\) )?Duplicate entry '.*' for key '([^']+)'$",
              "[^`']*(?:\\(`[^`]*`\\.`[^`]*`, )?CONSTRAINT `([^`]+)`",
              "Check constraint '([^']+)' is violated",
              // SQLite
              "\\[SQLITE_CONSTRAINT_CHECK][^:]*: (\\w+)\\)$",
              // Oracle
              "ORA-\\d+: [^(]*\\(([^)]+)\\)",
              // SQL Server
              "[^'\"]*(?:'[^']*' with unique index|constraint) ['\"]([^'\"]+)['\"]",
              // H2, which translates the words before the name
              "[^\"(]*: \"([\\w.]+?)(?:_INDEX_\\w+)?(?: ON | INDEX |: )")
          .map(pattern -> Pattern.compile(pattern, Pattern.DOTALL))
          .toList();

  private Constraints() {}

  static Optional<String> name(Kind kind, List<Throwable> chain) {
    if (!VIOLATIONS.contains(kind)) {
      return Optional.empty();
    }
    return chain.stream()
        .flatMap(link -> Postgres.constraint(link).stream())
        .findFirst()
        .or(() -> chain.stream().flatMap(Constraints::inMessage).findFirst())
        .map(name -> name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  private static Stream<String> inMessage(Throwable link) {
    return link instanceof SQLException
        ? MESSAGES.stream()
            .map(pattern -> pattern.matcher(Causes.message(link)))
            .filter(Matcher::lookingAt)
            .map(matcher -> matcher.group(1))
        : Stream.empty();
  }
}
