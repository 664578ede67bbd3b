package dev.catchment.internal.redaction;

import dev.catchment.DatabaseFailure;
import dev.catchment.internal.database.Persistence;
import dev.catchment.internal.database.Pools;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.input.Readers;
import dev.catchment.internal.input.Uploads;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Jetty;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.WebApplicationException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.jspecify.annotations.Nullable;

/** Knows the exceptions whose messages quote the input that they were thrown at. */
public record QuotedInput(InputBlame blame, ApplicationCode applicationCode, RestRuntime runtime) {
  /** The message of each of these repeats the input. */
  private static final Set<String> QUOTING =
      Set.of(
          "java.lang.NumberFormatException",
          "java.net.URISyntaxException",
          "java.sql.BatchUpdateException",
          "java.text.ParseException",
          "java.time.format.DateTimeParseException",
          "javax.transaction.xa.XAException",
          "org.xml.sax.SAXParseException",
          "jakarta.data.exceptions.EntityExistsException",
          "jakarta.data.exceptions.OptimisticLockingFailureException",
          "jakarta.json.stream.JsonParsingException",
          "jakarta.persistence.EntityExistsException",
          "jakarta.persistence.EntityNotFoundException",
          "jakarta.persistence.OptimisticLockException",
          "jakarta.validation.ConstraintViolationException",
          "jakarta.xml.bind.UnmarshalException",
          "com.fasterxml.jackson.core.JsonParseException",
          "com.fasterxml.jackson.databind.exc.MismatchedInputException",
          "org.apache.johnzon.mapper.MapperException",
          "org.apache.tomcat.util.http.InvalidParameterException",
          "org.eclipse.persistence.exceptions.ConversionException",
          "org.eclipse.persistence.exceptions.DatabaseException",
          "org.eclipse.persistence.exceptions.OptimisticLockException",
          "org.glassfish.jersey.message.internal.HeaderValueException",
          "org.hibernate.JDBCException",
          "org.hibernate.StaleStateException",
          "org.hibernate.query.QueryArgumentException",
          "tools.jackson.core.exc.StreamReadException",
          "tools.jackson.databind.exc.MismatchedInputException");

  /** The message of each of these names classes, members or counts, and never a rejected value. */
  private static final Set<String> NAMING_CODE =
      Set.of(
          "jakarta.persistence.TransactionRequiredException",
          "jakarta.validation.ConstraintDeclarationException",
          "jakarta.validation.ConstraintDefinitionException",
          "jakarta.validation.GroupDefinitionException",
          "org.hibernate.LazyInitializationException",
          "org.hibernate.MappingException",
          "org.hibernate.NonUniqueResultException",
          "org.hibernate.PropertyValueException",
          "org.hibernate.TransientObjectException",
          "org.hibernate.query.sqm.PathElementException",
          "org.hibernate.query.sqm.UnknownEntityException",
          "org.springframework.dao.IncorrectResultSizeDataAccessException");

  /** Converters and parsers of headers, which throw exceptions of general classes. */
  private static final List<String> CONVERTERS =
      List.of(
          "java.lang.Enum.valueOf",
          "java.util.UUID.fromString",
          "java.time.Zone",
          "java.time.temporal.ValueRange",
          Resteasy.PACKAGE + "plugins.delegates.",
          Resteasy.PACKAGE + "core.request.",
          Cxf.PACKAGE + "jaxrs.impl.MediaTypeHeaderProvider",
          Cxf.PACKAGE + "common.util.PrimitiveUtils",
          Cxf.URL_DECODER);

  private static final Set<String> SQLITE = Set.of("org.sqlite.SQLiteException");

  /** The database is out of reach, refuses the login, or lacks a table, a column or a function. */
  private static final Pattern STATES_WITHOUT_DATA =
      Pattern.compile(
          "(08(?!007)|28|3D|53|57P|42S).*|42P01|42703|42702|42883|42501|900(67|98)|90121");

  private static final List<String> BEFORE_STATEMENT = List.of("; SQL statement:", "\n");

  private static final Set<String> VALIDATION = Set.of("jakarta.validation.ValidationException");

  /** Catchment's own reader of problems quotes nothing of what it reads. */
  private static final List<String> OWN_READER =
      List.of("dev.catchment.internal.client.Problem", "dev.catchment.internal.render.Json");

  boolean mayQuoteInput(Throwable exception, boolean causeOfWithheld) {
    String message = Causes.message(exception);
    if (isKnownToQuote(exception, message)) {
      return true;
    } else if (quotesNothing(exception, message)) {
      return false;
    } else if (exception instanceof SQLException sql) {
      return state(sql) != null && !Pools.isExhausted(sql);
    } else if (Frames.isFrom(exception, CONVERTERS)) {
      return true;
    }
    return (!isConstant(message) || blame.isRefusal(exception))
        && (causeOfWithheld
            || Readers.isDuringReading(exception)
            || Uploads.isFromParser(exception))
        && !isAboutCode(exception, message);
  }

  /** RESTEasy's 4xx repeats the URI with its query, or the header that it could not parse. */
  private boolean isKnownToQuote(Throwable exception, String message) {
    return Types.isA(exception, QUOTING)
        || Jetty.clientErrorStatus(exception).isPresent()
        || (Types.isA(exception, SQLITE) && !message.contains("(no such "))
        || (message.startsWith(Resteasy.MESSAGE)
            && (exception instanceof ClientErrorException
                || runtime.clientErrorStatus(exception).isPresent()));
  }

  /** Whether it comes from a database or a validation, which have been handed values. */
  boolean isAboutData(Throwable exception) {
    return exception instanceof SQLException
        || exception instanceof XAException
        || exception instanceof DatabaseFailure
        || Types.isA(exception, VALIDATION)
        || Persistence.hasThrown(exception);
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
        || Types.isA(exception, NAMING_CODE)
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
        // Catchment's reader throws no SQLException, so a driver's stack need not be read.
        || (!(exception instanceof SQLException) && Frames.isFrom(exception, OWN_READER));
  }

  /** Where the part of a driver's message ends that does not repeat the statement. */
  static int endBeforeStatement(String message) {
    int end = message.length();
    for (String mark : BEFORE_STATEMENT) {
      int at = message.indexOf(mark);
      end = at < 0 ? end : Math.min(end, at);
    }
    return end;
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
