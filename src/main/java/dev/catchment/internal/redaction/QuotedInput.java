package dev.catchment.internal.redaction;

import dev.catchment.DatabaseFailure;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.database.DatabaseFailures;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.spi.ApplicationCode;
import dev.catchment.internal.spi.Code;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.WebApplicationException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.jspecify.annotations.Nullable;

/** Knows the exceptions whose messages quote the input that they were thrown at. */
public final class QuotedInput {

  /** The database is out of reach, refuses the login, or lacks a table, a column or a function. */
  private static final Pattern STATES_WITHOUT_DATA =
      Pattern.compile(
          "(08(?!007)|28|3D|53|57P|42S).*|42P01|42703|42702|42883|42501|900(67|98)|90121");

  private static final Pattern STATEMENT = Pattern.compile("; SQL statement:|\\n");

  private static final Set<String> VALIDATION = Set.of("jakarta.validation.ValidationException");

  /** Catchment's own reader of problems quotes nothing of what it reads. */
  private static final List<String> OWN_READER =
      List.of("dev.catchment.internal.client.Problem", "dev.catchment.internal.render.Json");

  /** In these failures of a database, every value may have been right. */
  private static final Set<Kind> NOTHING_REJECTED =
      Set.of(Kind.OPTIMISTIC_LOCK, Kind.NOT_FOUND, Kind.UNAVAILABLE, Kind.CONTENTION, Kind.TIMEOUT);

  private final InputBlame blame;
  private final DatabaseFailures databases;
  private final ApplicationCode applicationCode;
  private final Vendors vendors;

  /** Where any code, also the application's, has been handed a value to read or to check. */
  private final List<String> nearInput;

  public QuotedInput(
      InputBlame blame,
      DatabaseFailures databases,
      ApplicationCode applicationCode,
      Vendors vendors) {
    this.databases = databases;
    this.applicationCode = applicationCode;
    this.blame = blame;
    this.vendors = vendors;
    nearInput =
        Stream.of(Code.READING, Code.PART_READING, Code.PATCHING)
            .flatMap(code -> vendors.places(code).stream())
            .toList();
  }

  /**
   * Whether it holds violations, whatever its message says, of which one may be about this text.
   */
  boolean mayHold(Throwable exception, String text) {
    return vendors.is(exception, Meaning.VIOLATIONS)
        && (!(Members.call(exception, "getConstraintViolations").orElse(null) instanceof Set<?> all)
            || all.isEmpty()
            || all.stream()
                .flatMap(violation -> Members.call(violation, "getInvalidValue").stream())
                .anyMatch(invalid -> mayComeFrom(invalid, text.toLowerCase(Locale.ROOT))));
  }

  private static boolean mayComeFrom(Object value, String text) {
    if (!(value instanceof String || value instanceof Integer || value instanceof Long)) {
      return true;
    }
    String written = value.toString().toLowerCase(Locale.ROOT);
    return !written.isEmpty() && (written.contains(text) || text.contains(written));
  }

  /** A converter or a validator that meets such a failure has not accepted its value either. */
  boolean rejectsNoValue(Throwable exception) {
    return !Frames.isUnder(exception, nearInput)
        && databases
            .find(exception)
            .filter(diagnosis -> NOTHING_REJECTED.contains(diagnosis.failure().kind()))
            .isPresent();
  }

  public boolean rejectsPath(Throwable exception) {
    return vendors
        .badParameter(exception)
        .filter(parameter -> parameter.in().equals("path"))
        .isPresent();
  }

  boolean mayQuoteInput(Throwable exception, boolean causeOfWithheld) {
    String message = Causes.message(exception);
    if (vendors.is(exception, Meaning.QUOTES_INPUT)) {
      return true;
    } else if (quotesNothing(exception, message)) {
      return false;
    } else if (exception instanceof SQLException sql) {
      return state(sql) != null && !vendors.is(sql, Meaning.POOL_EXHAUSTED);
    } else if (vendors.isFrom(exception, Code.CONVERTER)) {
      return true;
    }
    return (!isConstant(message) || blame.isRefusal(exception))
        && (causeOfWithheld
            || Frames.isUnder(exception, nearInput)
            || vendors.isFrom(exception, Code.PART_PARSER))
        && !isAboutCode(exception, message);
  }

  /** Whether it comes from a database or a validation, which have been handed values. */
  boolean isAboutData(Throwable exception) {
    return exception instanceof SQLException
        || exception instanceof XAException
        || exception instanceof DatabaseFailure
        || vendors.is(exception, Meaning.PERSISTENCE)
        || Types.isA(exception, VALIDATION)
        || vendors.kindOf(exception).isPresent()
        || Frames.isCalledFrom(exception, vendors.places(Code.DATABASE));
  }

  /**
   * For a message in such a failure. While a connection is being opened, no value has been sent.
   */
  boolean isKnownToBeSafe(Throwable exception) {
    String message = Causes.message(exception);
    return quotesNothing(exception, message)
        || isConstant(message)
        || exception instanceof LinkageError
        || exception instanceof ReflectiveOperationException
        || isOfTheJvm(exception, message)
        || vendors.is(exception, Meaning.NAMES_CODE)
        || Stream.of(Causes.frames(exception))
            .anyMatch(frame -> frame.getMethodName().equals("getConnection"));
  }

  /** The first words of the message, as far as they are written in the code that threw it. */
  String literalStart(Throwable exception) {
    StackTraceElement[] frames = Causes.frames(exception);
    String code = frames.length == 0 ? "" : applicationCode.classFile(frames[0].getClassName());
    String message = Causes.message(exception);
    int end = 0;
    for (int next = message.indexOf(' ') + 1;
        next > 0 && code.contains(message.substring(0, next));
        next = message.indexOf(' ', next) + 1) {
      end = next;
    }
    return message.substring(0, end);
  }

  private static boolean quotesNothing(Throwable exception, String message) {
    return message.isEmpty()
        || exception instanceof SocketException
        || exception instanceof SocketTimeoutException
        || exception instanceof UnknownHostException
        || (exception instanceof SQLException sql
            && STATES_WITHOUT_DATA.matcher(String.valueOf(state(sql))).matches())
        || (exception instanceof WebApplicationException
            && message.matches("HTTP \\d{3}[A-Za-z ]*"))
        || Frames.isFrom(exception, OWN_READER);
  }

  /** Where the part of a driver's message ends that does not repeat the statement. */
  static int endBeforeStatement(String message) {
    Matcher statement = STATEMENT.matcher(message);
    return statement.find() ? statement.start() : message.length();
  }

  private static @Nullable String state(SQLException sql) {
    try {
      return sql.getSQLState();
    } catch (Throwable brokenException) {
      return "";
    }
  }

  /** Whether the message is about a class, or is the JVM's own. */
  private boolean isAboutCode(Throwable exception, String message) {
    return blame.isFaultOfClass(exception) || isOfTheJvm(exception, message);
  }

  private static boolean isOfTheJvm(Throwable exception, String message) {
    return exception instanceof NullPointerException && message.matches("Cannot .* is null");
  }

  /** The JVM interns each string literal, and nothing that is put together at run time. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isConstant(String message) {
    return message.length() <= Text.LIMIT && new String(message).intern() == message;
  }
}
