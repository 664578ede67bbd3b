package dev.catchment.internal.core.report;

import dev.catchment.internal.core.unwrap.InputBlame;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import dev.catchment.internal.vendor.Readers;
import dev.catchment.internal.vendor.Resteasy;
import dev.catchment.internal.vendor.Sqlite;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.WebApplicationException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the exceptions whose messages quote the input that they were thrown at. */
final class QuotedInput {
  /** It holds the rejected values, whatever its message says. */
  static final String VIOLATIONS = "jakarta.validation.ConstraintViolationException";

  private static final Set<String> ALWAYS =
      Set.of(
          VIOLATIONS,
          "jakarta.json.stream.JsonParsingException",
          "com.fasterxml.jackson.core.JsonParseException",
          "com.fasterxml.jackson.databind.exc.MismatchedInputException",
          "jakarta.xml.bind.UnmarshalException",
          "org.xml.sax.SAXParseException",
          "java.lang.NumberFormatException",
          "java.time.format.DateTimeParseException",
          "java.text.ParseException",
          "java.net.URISyntaxException",
          "java.sql.BatchUpdateException",
          "jakarta.persistence.EntityExistsException",
          "jakarta.persistence.EntityNotFoundException",
          "jakarta.persistence.OptimisticLockException",
          "jakarta.data.exceptions.EntityExistsException",
          "jakarta.data.exceptions.OptimisticLockingFailureException",
          "org.hibernate.JDBCException",
          "org.hibernate.StaleStateException",
          "org.hibernate.query.QueryArgumentException",
          "org.eclipse.persistence.exceptions.DatabaseException",
          "org.eclipse.persistence.exceptions.ConversionException",
          "org.eclipse.persistence.exceptions.OptimisticLockException",
          "org.glassfish.jersey.message.internal.HeaderValueException");

  /** Converters and parsers of headers, whose exception is of a general class. */
  private static final List<String> CONVERTERS =
      List.of(
          "java.lang.Enum.valueOf",
          "java.util.UUID.fromString",
          "java.time.Zone",
          "java.time.temporal.ValueRange",
          "org.jboss.resteasy.plugins.delegates.",
          "org.jboss.resteasy.core.request.");

  /** Where any code, also the application's, has been handed a value to read or to check. */
  private static final List<String> NEAR_INPUT =
      Stream.of(
              Readers.READING,
              Readers.PART_READING,
              List.of(
                  "org.hibernate.validator.internal.engine.constraintvalidation.ConstraintTree.validateSingleConstraint"))
          .flatMap(List::stream)
          .toList();

  /** The database is out of reach, refuses the login, or lacks a table, a column or a function. */
  private static final Pattern STATES_WITHOUT_DATA =
      Pattern.compile(
          "(08(?!007)|28|3D|53|57P|42S).*|42P01|42703|42702|42883|42501|900(67|98)|90121");

  private static final Pattern STATEMENT = Pattern.compile("; SQL statement:|\\n");

  private QuotedInput() {}

  static boolean mayQuoteInput(Throwable exception, boolean causeOfWithheld) {
    String message = Causes.message(exception);
    if (Types.isA(exception, ALWAYS)) {
      return true;
    } else if (message.isEmpty()
        || exception instanceof SocketException
        || exception instanceof SocketTimeoutException) {
      return false;
    } else if (exception instanceof SQLException sql) {
      return mayQuoteData(sql);
    } else if (exception instanceof WebApplicationException
        && message.matches("HTTP \\d{3}[A-Za-z ]*")) {
      return false;
    } else if (Frames.isFrom(exception, CONVERTERS) || isRuntimesComplaint(exception, message)) {
      return true;
    }
    return (!isConstant(message) || InputBlame.isRefusal(exception))
        && (causeOfWithheld
            || Frames.isUnder(exception, NEAR_INPUT)
            || Frames.isFrom(exception, Readers.PART_PARSERS))
        && !isAboutCode(exception, message);
  }

  /** Where the part of a driver's message ends that does not repeat the statement. */
  static int endBeforeStatement(String message) {
    Matcher statement = STATEMENT.matcher(message);
    return statement.find() ? statement.start() : message.length();
  }

  /** An exception without a state is a pool's, unless it is SQLite's. */
  private static boolean mayQuoteData(SQLException sql) {
    try {
      String state = sql.getSQLState();
      return state == null
          ? Sqlite.resultCode(sql).isPresent() && !Causes.message(sql).contains("(no such ")
          : !STATES_WITHOUT_DATA.matcher(state).matches();
    } catch (Throwable brokenException) {
      return true;
    }
  }

  /** RESTEasy repeats the URI with its query, or the header that it could not parse. */
  private static boolean isRuntimesComplaint(Throwable exception, String message) {
    return Resteasy.isOwnMessage(message)
        && (exception instanceof ClientErrorException
            || Resteasy.clientErrorStatus(exception).isPresent());
  }

  /** Whether the message is about a class, or is the JVM's own. */
  private static boolean isAboutCode(Throwable exception, String message) {
    return InputBlame.isFaultOfClass(exception)
        || (exception instanceof NullPointerException && message.matches("Cannot .* is null"));
  }

  /** The JVM interns each string literal, and nothing that is put together at run time. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isConstant(String message) {
    return message.length() <= Text.LIMIT && new String(message).intern() == message;
  }
}
