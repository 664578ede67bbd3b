package dev.catchment.internal.rest;

import dev.catchment.internal.mapping.input.UnreadableInput;
import dev.catchment.internal.mapping.input.UnreadableInput.Reason;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.request.BodyParameter;
import dev.catchment.internal.unwrap.Causes;
import jakarta.annotation.Priority;
import jakarta.json.JsonValue;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NoContentException;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.lang.reflect.Type;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Marks a failure to read the request's body, which no mapper can tell from one to write. */
@Priority(100)
public final class BodyReadInterceptor implements ReaderInterceptor {
  private static final Pattern JSON_OR_XML = Pattern.compile("(?i)[^;]*[/+](json|xml)\\s*(;.*)?");

  @Override
  public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)) {
      return context.proceed();
    }
    Type type = context.getGenericType();
    WatchedInput input = new WatchedInput(context.getInputStream(), 0);
    if (context.getType() != InputStream.class && context.getType() != Reader.class) {
      context.setInputStream(input); // those two are read later, by the application
    }
    Object body;
    try {
      body = context.proceed();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      Reason reason = reason(e, input, context.getMediaType());
      if (reason == null
          || exchange.pipeline().ownMappers().find(exchange, e).isPresent()
          || (declaresJsonOrXml(exchange)
              && BodyParameter.of(exchange, context.getType()).isEmpty())) {
        throw e; // not about the input, or the application is there to catch it
      }
      throw new UnreadableInput(reason, type, exchange.badValue(), e);
    }
    if (body == null
        && BodyParameter.of(exchange, context.getType()).filter(p -> !p.isOptional()).isPresent()) {
      // RESTEasy, and Jackson everywhere, would call the resource with null.
      if (input.isEmpty() && declaresJsonOrXml(exchange)) {
        throw new UnreadableInput(Reason.EMPTY, type, List.of(), null);
      }
      exchange.setBodyMissing();
    }
    // Jersey would pass an array to a resource that takes a JsonObject.
    if (body instanceof JsonValue && !context.getType().isInstance(body)) {
      throw new UnreadableInput(Reason.MALFORMED, type, List.of(), null);
    }
    exchange.setBody(body);
    return body;
  }

  /** What is wrong with the input; null if the failure is not about it. */
  private static @Nullable Reason reason(
      Throwable thrown, WatchedInput input, @Nullable MediaType type) {
    List<Throwable> causes = Causes.of(thrown);
    String charset = type == null ? null : type.getParameters().get(MediaType.CHARSET_PARAMETER);
    if (thrown instanceof UnreadableInput) {
      return null;
    } else if (charset != null && causes.stream().anyMatch(cause -> refuses(cause, charset))) {
      return Reason.CHARSET;
    } else if (!input.isBroken() && !UnreadableInput.blamesInput(thrown)) {
      return null;
    }
    return input.isEmpty() || Causes.first(causes, NoContentException.class).isPresent()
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
    return JSON_OR_XML
        .matcher(String.valueOf(exchange.transport().header("Content-Type")))
        .matches();
  }
}
