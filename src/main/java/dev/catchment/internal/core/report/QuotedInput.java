package dev.catchment.internal.core.report;

import dev.catchment.internal.core.spi.Code;
import dev.catchment.internal.core.spi.Meaning;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.core.unwrap.InputBlame;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.WebApplicationException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the exceptions whose messages quote the input that they were thrown at. */
public final class QuotedInput {

  /** The database is out of reach, refuses the login, or lacks a table, a column or a function. */
  private static final Pattern STATES_WITHOUT_DATA =
      Pattern.compile(
          "(08(?!007)|28|3D|53|57P|42S).*|42P01|42703|42702|42883|42501|900(67|98)|90121");

  private static final Pattern STATEMENT = Pattern.compile("; SQL statement:|\\n");

  private final InputBlame blame;
  private final Vendors vendors;

  /** Where any code, also the application's, has been handed a value to read or to check. */
  private final List<String> nearInput;

  public QuotedInput(InputBlame blame, Vendors vendors) {
    this.blame = blame;
    this.vendors = vendors;
    nearInput =
        Stream.of(Code.READING, Code.PART_READING)
            .flatMap(code -> vendors.places(code).stream())
            .toList();
  }

  /** Whether it holds the rejected values, whatever its message says. */
  boolean holdsValues(Throwable exception) {
    return vendors.is(exception, Meaning.VIOLATIONS);
  }

  boolean rejectsPath(Throwable exception) {
    return vendors
        .badParameter(exception)
        .filter(parameter -> parameter.in().equals("path"))
        .isPresent();
  }

  boolean mayQuoteInput(Throwable exception, boolean causeOfWithheld) {
    String message = Causes.message(exception);
    if (vendors.is(exception, Meaning.QUOTES_INPUT)) {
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
    } else if (vendors.isFrom(exception, Code.CONVERTER)) {
      return true;
    }
    return (!isConstant(message) || blame.isRefusal(exception))
        && (causeOfWithheld
            || Frames.isUnder(exception, nearInput)
            || vendors.isFrom(exception, Code.PART_PARSER))
        && !isAboutCode(exception, message);
  }

  /** Where the part of a driver's message ends that does not repeat the statement. */
  static int endBeforeStatement(String message) {
    Matcher statement = STATEMENT.matcher(message);
    return statement.find() ? statement.start() : message.length();
  }

  /** An exception without a state is a pool's. */
  private static boolean mayQuoteData(SQLException sql) {
    try {
      String state = sql.getSQLState();
      return state != null && !STATES_WITHOUT_DATA.matcher(state).matches();
    } catch (Throwable brokenException) {
      return true;
    }
  }

  /** Whether the message is about a class, or is the JVM's own. */
  private boolean isAboutCode(Throwable exception, String message) {
    return blame.isFaultOfClass(exception)
        || (exception instanceof NullPointerException && message.matches("Cannot .* is null"));
  }

  /** The JVM interns each string literal, and nothing that is put together at run time. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isConstant(String message) {
    return message.length() <= Text.LIMIT && new String(message).intern() == message;
  }
}
