package dev.catchment.internal.database;

import static dev.catchment.internal.database.Refusal.Reason.BROKEN_REFERENCE;
import static dev.catchment.internal.database.Refusal.Reason.DUPLICATE;
import static dev.catchment.internal.database.Refusal.Reason.MISSING_VALUE;
import static dev.catchment.internal.database.Refusal.Reason.TOO_LONG;
import static dev.catchment.internal.database.Refusals.Quoting.H2;
import static dev.catchment.internal.database.Refusals.Quoting.MARIADB;
import static dev.catchment.internal.database.Refusals.Quoting.POSTGRES;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.database.Refusal.Quoted;
import dev.catchment.internal.database.Refusal.Reason;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.text.Text;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a {@link Refusal} from the exceptions of PostgreSQL, MariaDB, H2 and the persistence
 * providers. A message that does not fit gives none, which costs the reply only its entries.
 */
final class Refusals {
  /** Longer messages are cut, which bounds the cost of the patterns. */
  private static final int MAX_MESSAGE = 4096;

  /** How a database writes the values of a key. */
  enum Quoting {
    POSTGRES,
    MARIADB,
    H2
  }

  /**
   * The pattern is matched from the start, and has any of the groups table, columns, index, values
   * and limit.
   */
  private record Format(Reason reason, Quoting quoting, Pattern pattern) {}

  private static final String MARIADB_COLUMN = "[^']*'(?<columns>[^']+)'";
  private static final String H2_END = "\\)\"(?!\")";

  /** By {@code state/code}. PostgreSQL has no codes, and its patterns are for {@link #textOf}. */
  private static final Map<String, Format> FORMATS =
      Map.ofEntries(
          format(
              "23505/0",
              DUPLICATE,
              POSTGRES,
              "[^(]*\\((?<columns>.+?)\\)=\\((?<values>.*)\\)[^)]*$"),
          format("23502/0", MISSING_VALUE, POSTGRES, "(?<columns>.+)"),
          format(
              "22001/0", TOO_LONG, POSTGRES, "[^(]*character(?: varying)?\\((?<limit>\\d{1,9})\\)"),
          // The same state is also that of a row that is deleted while it is in use.
          format(
              "23503/0",
              BROKEN_REFERENCE,
              POSTGRES,
              "Key \\((?<columns>[^)]+)\\)=\\((?<values>.*)\\) is not present in table [^)]*$"),
          format(
              "23000/1062",
              DUPLICATE,
              MARIADB,
              "[^']*'(?<values>.*)' for key '(?:[^'.]+\\.)?(?<index>[^']+)'$"),
          format("23000/1048", MISSING_VALUE, MARIADB, MARIADB_COLUMN),
          format("HY000/1364", MISSING_VALUE, MARIADB, MARIADB_COLUMN),
          format("22001/1406", TOO_LONG, MARIADB, MARIADB_COLUMN),
          format(
              "23000/1452",
              BROKEN_REFERENCE,
              MARIADB,
              "[^`]*`[^`]*`\\.`(?<table>[^`]*)`, CONSTRAINT `[^`]*` FOREIGN KEY \\((?<columns>[^)]+)\\)"),
          // For a numeric primary key, H2 quotes the whole row, with the key in a comment before
          // it.
          format(
              "23505/23505",
              DUPLICATE,
              H2,
              "[^(]* ON (?<table>[^( ]+)\\((?<columns>[^)]+)\\) (?:VALUES \\( /\\*[^*]*\\*/ |\\( /\\* key:)(?<values>(?<=:)-?\\d+|.*?(?= ?"
                  + H2_END
                  + "))"),
          format("23502/23502", MISSING_VALUE, H2, "[^\"]*\"+(?<columns>[^\"]+)\""),
          format(
              "22001/22001",
              TOO_LONG,
              H2,
              "[^\"]*\"(?<columns>\\S+) [A-Z ]+\\((?<limit>\\d{1,9})\\)\""),
          format(
              "23506/23506",
              BROKEN_REFERENCE,
              H2,
              "[^(]* (?<table>[^( ]+) FOREIGN KEY\\((?<columns>[^)]+)\\)[^)]+\\) \\((?<values>.*?)"
                  + H2_END));

  /** A column in a list of them, which may be quoted, in a function, or followed by its order. */
  private static final Pattern COLUMN =
      Pattern.compile("(?:(lower|upper)\\(+)?[\"`]*([^\\s\"`:()]*)");

  /** The statement as Hibernate, EclipseLink and H2 add it to a message. */
  private static final Pattern STATEMENT =
      Pattern.compile("(?i)[\\[:]\\s?(?:insert into|update) ([^\\s(]{1,200})(?: ?\\(| set )");

  /** A cast or a quoted text among the SQL literals of H2. */
  private static final Pattern H2_LITERAL =
      Pattern.compile("CAST\\(([^ ']+) AS [^)]*\\)+|([A-Z][A-Z &]{0,40})?'((?:[^']++|'')*+)'");

  private static final Pattern H2_ESCAPE =
      Pattern.compile("\\\\(?:\\\\|\\+(\\p{XDigit}{6})|(\\p{XDigit}{4}))");

  /** A provider's message for a missing row ends with the id, in whatever language. */
  private static final Pattern MISSING_ID = Pattern.compile(" [`']?([^\\s`']++)(?:`|'])?$");

  private Refusals() {}

  private static Map.Entry<String, Format> format(
      String stateAndCode, Reason reason, Quoting quoting, String regex) {
    return Map.entry(
        stateAndCode, new Format(reason, quoting, Pattern.compile(regex, Pattern.DOTALL)));
  }

  /**
   * The chain may also have an earlier failure, of another kind than the one that has decided the
   * status.
   */
  static Optional<Refusal> in(List<Throwable> chain, Kind kind) {
    return chain.stream()
        .flatMap(
            link ->
                (link instanceof SQLException sql ? ofDatabase(sql, chain) : ofProvider(link))
                    .stream())
        .filter(refusal -> refusal.reason().kind == kind)
        .findFirst();
  }

  private static Optional<Refusal> ofDatabase(SQLException sql, List<Throwable> chain) {
    Format format = FORMATS.get(sql.getSQLState() + "/" + sql.getErrorCode());
    if (format == null) {
      return Optional.empty();
    }
    Matcher found = format.pattern().matcher(Text.cut(textOf(sql, format), MAX_MESSAGE));
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    List<MatchResult> columns =
        group(found, "columns").stream()
            .flatMap(list -> Stream.of(list.split(", ")))
            .flatMap(column -> COLUMN.matcher(column).results().limit(1))
            .toList();
    boolean ignoresCase = columns.stream().anyMatch(column -> column.group(1) != null);
    String table =
        group(found, "table")
            .or(() -> field(sql, "getTable"))
            .or(() -> tableOfStatement(chain))
            .orElse("");
    return Optional.of(
        new Refusal(
            format.reason(),
            table.substring(table.lastIndexOf('.') + 1),
            columns.stream().map(column -> column.group(2)).toList(),
            group(found, "index").orElse(""),
            group(found, "values").map(values -> quoted(values, format.quoting(), ignoresCase)),
            group(found, "limit").map(Integer::valueOf).orElse(0)));
  }

  /** The driver of PostgreSQL has the parts of a message in fields. */
  private static String textOf(SQLException sql, Format format) {
    if (format.quoting() != POSTGRES) {
      return Causes.message(sql);
    }
    String getter =
        switch (format.reason()) {
          case MISSING_VALUE -> "getColumn";
          case TOO_LONG -> "getMessage";
          case DUPLICATE, BROKEN_REFERENCE -> "getDetail";
        };
    return field(sql, getter).orElse("");
  }

  private static Optional<String> field(SQLException sql, String getter) {
    return Members.call(sql, "getServerErrorMessage", getter).map(Object::toString);
  }

  private static Optional<String> group(Matcher found, String name) {
    return found.pattern().pattern().contains("<" + name + ">")
        ? Optional.of(found.group(name))
        : Optional.empty();
  }

  private static Optional<String> tableOfStatement(List<Throwable> chain) {
    return chain.stream()
        .flatMap(link -> STATEMENT.matcher(Text.cut(Causes.message(link), MAX_MESSAGE)).results())
        .map(statement -> statement.group(1))
        .findFirst();
  }

  private static Quoted quoted(String values, Quoting quoting, boolean ignoresCase) {
    return switch (quoting) {
      case POSTGRES -> new Quoted(values, ", ", false, ignoresCase);
      case MARIADB -> {
        boolean isCut =
            values.endsWith("...") && values.getBytes(StandardCharsets.UTF_8).length > 60;
        yield new Quoted(values.substring(0, values.length() - (isCut ? 3 : 0)), "-", isCut, false);
      }
      case H2 ->
          new Quoted(withoutLiterals(unescaped(values.replace("\"\"", "\""))), ", ", false, false);
    };
  }

  private static String withoutLiterals(String values) {
    return H2_LITERAL
        .matcher(values)
        .replaceAll(
            literal -> {
              String text =
                  literal.group(1) != null ? literal.group(1) : literal.group(3).replace("''", "'");
              return Matcher.quoteReplacement(
                  "U&".equals(literal.group(2)) ? unescaped(text) : text);
            });
  }

  /** H2 escapes a message as SQL escapes a Unicode literal. */
  private static String unescaped(String text) {
    return H2_ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String digits = escape.group(1) != null ? escape.group(1) : escape.group(2);
              return Matcher.quoteReplacement(
                  digits == null ? "\\" : Character.toString(Integer.parseInt(digits, 16)));
            });
  }

  /** A provider refuses a null or a missing row before the database can. */
  private static Optional<Refusal> ofProvider(Throwable link) {
    if (Persistence.isNullProperty(link)) {
      String entity = Members.call(link, "getEntityName").orElse("").toString();
      String property = Members.call(link, "getPropertyName").orElse("").toString();
      return Optional.of(
          new Refusal(
              MISSING_VALUE,
              entity.replaceFirst(".*[.$]", ""),
              List.of(property.replaceFirst(".*\\.", "")),
              "",
              Optional.empty(),
              0));
    } else if (!Persistence.isMissingRow(link)) {
      return Optional.empty();
    }
    return MISSING_ID
        .matcher(Text.cut(Causes.message(link), MAX_MESSAGE))
        .results()
        .map(id -> new Quoted(id.group(1), "", false, false))
        .map(id -> new Refusal(BROKEN_REFERENCE, "", List.of(), "", Optional.of(id), 0))
        .findFirst();
  }
}
