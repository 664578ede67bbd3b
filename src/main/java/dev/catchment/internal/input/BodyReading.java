package dev.catchment.internal.input;

import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.internal.request.BodyParameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NoContentException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.lang.reflect.Type;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one request's body. This is where a reader's failure is blamed on the client, by
 * throwing an {@link UnreadableInput}, because a mapper cannot tell a failure to read from one to
 * write. {@link UnreadableInputRule} then makes the 400 of it.
 */
public final class BodyReading {
  private static final Pattern JSON_OR_XML = Pattern.compile("(?i)[^;]*[/+](json|xml)\\s*(;.*)?");

  private final Request request;
  private final InputFailures failures;
  private final ApplicationMappers mappers;
  private final RestRuntime runtime;
  private @Nullable Object body;
  private boolean missing;
  private @Nullable BadValue badValue;

  public BodyReading(Request request, InputFailures failures) {
    this.request = request;
    this.failures = failures;
    this.mappers = failures.mappers();
    this.runtime = failures.runtime();
  }

  public @Nullable Object body() {
    return body;
  }

  /** Whether the resource got null for a body that it does not declare as optional. */
  public boolean isMissing() {
    return missing;
  }

  /** Reads the body, outside the application's interceptors. */
  public @Nullable Object read(ReaderInterceptorContext context) throws IOException {
    Type type = context.getGenericType();
    WatchedInput input = new WatchedInput(context.getInputStream(), null);
    if (context.getType() != InputStream.class && context.getType() != Reader.class) {
      context.setInputStream(input); // those two are read later, by the application
    }
    Object read;
    try {
      read = context.proceed();
    } catch (IOException | RuntimeException | StackOverflowError thrown) {
      Throwable blamed = placeBlame(thrown, type, context, input);
      if (blamed == thrown) {
        throw thrown;
      } else if (blamed instanceof IOException io) {
        throw io;
      }
      throw blamed instanceof RuntimeException e ? e : new UndeclaredThrowableException(blamed);
    }
    if (read == null
        && BodyParameter.of(request, context.getType()).filter(p -> !p.isOptional()).isPresent()) {
      // RESTEasy, and Jackson everywhere, would call the resource with null.
      if (input.isEmpty() && declaresJsonOrXml()) {
        throw ownRefusal(new UnreadableInput(Reason.EMPTY, type, null, null));
      }
      missing = true;
    } else if (read != null && isOfOtherClass(read, context.getType())) {
      BadValue shape = otherShape(context.getType(), input).orElse(null);
      throw ownRefusal(new UnreadableInput(Reason.MALFORMED, type, shape, null));
    }
    body = read;
    return read;
  }

  /**
   * What to throw for a reader's exception: an {@link UnreadableInput} on evidence that the client
   * is at fault, the cause that shows a fault of the server's, or else the exception itself.
   */
  private Throwable placeBlame(
      Throwable thrown, Type type, ReaderInterceptorContext context, WatchedInput input) {
    if (runtime instanceof Cxf cxf && cxf.hasNoReader(thrown)) {
      return new WebApplicationException(Response.Status.UNSUPPORTED_MEDIA_TYPE);
    } else if (thrown instanceof UnreadableInput refused) {
      return refused.getCause() == null ? ownRefusal(refused) : refused;
    } else if (isMappedByApplication(thrown)) {
      return thrown;
    } else if (declaresJsonOrXml() && BodyParameter.of(request, context.getType()).isEmpty()) {
      return thrown; // the application is reading the body itself, and is there to catch this
    }
    Optional<BadValue> shape = otherShape(context.getType(), input);
    Reason reason =
        (shape.isPresent() || hasUnknownConstant())
                && failures.blame().thrownByApplication(thrown).isEmpty()
            ? Reason.MALFORMED
            : evidentReason(thrown, input, context.getMediaType());
    if (reason == null) {
      boolean refusedByRuntime =
          runtime instanceof Resteasy resteasy && resteasy.refusesUnread(thrown);
      Optional<Throwable> fault =
          failures.serverSideCause(thrown, refusedByRuntime || badValue != null, request);
      if (fault.isPresent() || !(refusedByRuntime || failures.blame().isRefused(thrown))) {
        // Jersey would ask no mapper about an Error out of a reader.
        return fault
            .map(cause -> cause instanceof Error ? new UndeclaredThrowableException(cause) : cause)
            .orElse(thrown);
      }
      boolean empty =
          input.isEmpty() || Causes.first(Causes.of(thrown), NoContentException.class).isPresent();
      reason = empty ? Reason.EMPTY : Reason.MALFORMED;
    }
    return new UnreadableInput(reason, type, shape.orElse(badValue), thrown);
  }

  /**
   * Reads the body right at the reader, inside the application's interceptors. For the runtime's
   * JSON-B reader it keeps the bytes, to find a bad value's place and a number that has overflowed.
   */
  public @Nullable Object readCheckingValues(ReaderInterceptorContext context, ValueChecks checks)
      throws IOException {
    Providers providers = request.providers().orElseThrow();
    JsonValueCheck check = checks.likely(context, providers);
    if (check == null) {
      return context.proceed();
    }
    Type type = context.getGenericType();
    InputStream original = context.getInputStream();
    BodyStart start = new BodyStart(context.getHeaders().getFirst("Content-Length"));
    context.setInputStream(new WatchedInput(original, start));
    Object read;
    try {
      read = context.proceed();
    } catch (IOException | RuntimeException e) {
      if (checks.actual(context, providers) == check) {
        badValue = check.any(start.bytes(), type, providers, e).orElse(null);
      }
      throw e; // the application's interceptors get the reader's own exception
    } finally {
      context.setInputStream(original);
    }
    Optional<BadValue> overflow = check.overflow(start.bytes(), type, providers);
    if (overflow.isPresent() && checks.actual(context, providers) == check) {
      throw new UnreadableInput(Reason.MALFORMED, type, overflow.get(), null);
    }
    return read;
  }

  /** Whether a mapper of the application's takes the exception, or what the runtime makes of it. */
  private boolean isMappedByApplication(Throwable thrown) {
    Optional<Class<?>> other =
        runtime instanceof Resteasy resteasy
            ? resteasy.alsoMappedAs(thrown)
            : Optional.of(thrown)
                .filter(NoContentException.class::isInstance)
                .map(empty -> BadRequestException.class);
    return mappers.find(request, thrown.getClass()).isPresent()
        || other.filter(type -> mappers.haveSpecific(request, type)).isPresent();
  }

  /** For a body that only Catchment refuses. A catch-all mapper would make a 500 of that. */
  private BadRequestException ownRefusal(UnreadableInput input) {
    return mappers.haveSpecific(request, BadRequestException.class)
        ? new BadRequestException()
        : input;
  }

  /** Jersey would pass a JSON-P array to a resource that takes a {@code JsonObject}. */
  private static boolean isOfOtherClass(Object body, Class<?> expected) {
    return !expected.isInstance(body)
        && Types.hierarchy(body.getClass()).stream()
            .anyMatch(type -> type.getName().equals("jakarta.json.JsonValue"));
  }

  /** The readers of JSON-P call an array that should be an object malformed, or let it pass. */
  private static Optional<BadValue> otherShape(Class<?> type, WatchedInput input) {
    boolean object = type.getName().equals("jakarta.json.JsonObject");
    boolean other =
        (object || type.getName().equals("jakarta.json.JsonArray"))
            && ((object ? '[' : '{') + "\"-0123456789tf").indexOf(input.first()) >= 0;
    return other
        ? Optional.of(new BadValue(List.of(), object ? Expected.OBJECT : Expected.ARRAY))
        : Optional.empty();
  }

  /**
   * Whether the body has a wrong enum constant, or a wrong or missing discriminator. Without its
   * discriminator, a reader fails as it does for a class that it cannot build.
   */
  private boolean hasUnknownConstant() {
    return badValue != null && badValue.expected().cause() == Expected.Cause.UNKNOWN_VALUE;
  }

  /** What is wrong with the input whoever has noticed it; null if that is not evident. */
  private static @Nullable Reason evidentReason(
      Throwable thrown, WatchedInput input, @Nullable MediaType type) {
    String charset = type == null ? null : type.getParameters().get(MediaType.CHARSET_PARAMETER);
    if (charset != null && Causes.any(Causes.of(thrown), cause -> refuses(cause, charset))) {
      return Reason.CHARSET;
    }
    return input.isBroken() ? Reason.MALFORMED : null;
  }

  private static boolean refuses(Throwable cause, String charset) {
    return (cause instanceof UnsupportedCharsetException
            || cause instanceof IllegalCharsetNameException
            || cause instanceof UnsupportedEncodingException)
        && charset.equalsIgnoreCase(Causes.message(cause));
  }

  /** By the header itself: without one, a runtime assumes what the method consumes. */
  private boolean declaresJsonOrXml() {
    return JSON_OR_XML.matcher(String.valueOf(request.sentHeader("Content-Type"))).matches();
  }
}
