package dev.catchment.internal.rest;

import dev.catchment.internal.input.BadValue;
import dev.catchment.internal.input.Expected;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.request.BodyParameter;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NoContentException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ReaderInterceptor;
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

/** Marks a failure to read the request's body, which no mapper can tell from one to write. */
@Priority(100)
public final class BodyReadInterceptor implements ReaderInterceptor {
  private static final Pattern JSON_OR_XML = Pattern.compile("(?i)[^;]*[/+](json|xml)\\s*(;.*)?");

  private final ApplicationMappers mappers;
  private final InputBlame blame;

  private final RestRuntime runtime;

  public BodyReadInterceptor(ApplicationMappers mappers, InputBlame blame, RestRuntime runtime) {
    this.runtime = runtime;

    this.mappers = mappers;
    this.blame = blame;
  }

  @Override
  public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)) {
      return context.proceed();
    }
    Type type = context.getGenericType();
    WatchedInput input = new WatchedInput(context.getInputStream(), null);
    if (context.getType() != InputStream.class && context.getType() != Reader.class) {
      context.setInputStream(input); // those two are read later, by the application
    }
    Object body;
    try {
      body = context.proceed();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      if (runtime instanceof Cxf cxf && cxf.hasNoReader(e)) {
        throw new WebApplicationException(Response.Status.UNSUPPORTED_MEDIA_TYPE);
      } else if (e instanceof UnreadableInput overflow && overflow.getCause() == null) {
        throw refusal(overflow, exchange);
      } else if (e instanceof UnreadableInput
          || isMapped(e, exchange)
          || (declaresJsonOrXml(exchange)
              && BodyParameter.of(exchange, context.getType()).isEmpty())) {
        throw e; // the application is there to catch it
      }

      Optional<BadValue> shape = otherShape(context.getType(), input);
      Reason reason =
          (shape.isPresent() || hasUnknownName(exchange)) && blame.thrownByApplication(e).isEmpty()
              ? Reason.MALFORMED
              : evidentReason(e, input, context.getMediaType());
      boolean byRuntime = runtime instanceof Resteasy resteasy && resteasy.refusesUnread(e);
      boolean refused = byRuntime || exchange.badValue() != null;
      Throwable other = reason == null ? exchange.notTheClients(e, refused).orElse(null) : null;
      if (other instanceof IOException io) {
        throw io;
      } else if (other != null) {
        throw other instanceof RuntimeException r ? r : new UndeclaredThrowableException(other);
      } else if (reason == null && !byRuntime && !blame.isRefused(e)) {
        throw e;
      }
      BadValue bad = shape.orElse(exchange.badValue());
      UnreadableInput unreadable =
          new UnreadableInput(reason == null ? reason(e, input) : reason, type, bad, e);
      exchange.resourceThrew(
          unreadable, false); // Tomcat has answered a body that breaks off already
      throw unreadable;
    }
    if (body == null
        && BodyParameter.of(exchange, context.getType()).filter(p -> !p.isOptional()).isPresent()) {
      // RESTEasy, and Jackson everywhere, would call the resource with null.
      if (input.isEmpty() && declaresJsonOrXml(exchange)) {
        throw refusal(new UnreadableInput(Reason.EMPTY, type, null, null), exchange);
      }
      exchange.setBodyMissing();
    }
    if (body != null && isOfOtherClass(body, context.getType())) {
      BadValue bad = otherShape(context.getType(), input).orElse(null);
      throw refusal(new UnreadableInput(Reason.MALFORMED, type, bad, null), exchange);
    }
    exchange.setBody(body);
    return body;
  }

  /** Whether a mapper of the application's takes the exception, or what the runtime makes of it. */
  private boolean isMapped(Throwable thrown, Exchange exchange) {
    Optional<Class<?>> other =
        runtime instanceof Resteasy resteasy
            ? resteasy.alsoMappedAs(thrown)
            : Optional.of(thrown)
                .filter(NoContentException.class::isInstance)
                .map(empty -> BadRequestException.class);
    return mappers.find(exchange, thrown.getClass()).isPresent()
        || other.filter(type -> mappers.haveSpecific(exchange, type)).isPresent();
  }

  /** For a body that only Catchment refuses. A catch-all mapper would make a 500 of that. */
  private BadRequestException refusal(UnreadableInput input, Exchange exchange) {
    return mappers.haveSpecific(exchange, BadRequestException.class)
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
  private static boolean hasUnknownName(Exchange exchange) {
    BadValue bad = exchange.badValue();
    return bad != null && bad.expected().cause() == Expected.Cause.UNKNOWN_VALUE;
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

  private static Reason reason(Throwable thrown, WatchedInput input) {
    return input.isEmpty() || Causes.first(Causes.of(thrown), NoContentException.class).isPresent()
        ? Reason.EMPTY
        : Reason.MALFORMED;
  }

  private static boolean refuses(Throwable cause, String charset) {
    return (cause instanceof UnsupportedCharsetException
            || cause instanceof IllegalCharsetNameException
            || cause instanceof UnsupportedEncodingException)
        && charset.equalsIgnoreCase(Causes.message(cause));
  }

  /** By the header itself: without one, a runtime assumes what the method consumes. */
  private static boolean declaresJsonOrXml(Exchange exchange) {
    return JSON_OR_XML.matcher(String.valueOf(exchange.sentHeader("Content-Type"))).matches();
  }
}
