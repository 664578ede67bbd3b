package dev.catchment.internal.rest;

import dev.catchment.internal.mapping.input.JsonValueCheck;
import dev.catchment.internal.mapping.input.UnreadableInput;
import dev.catchment.internal.mapping.input.UnreadableInput.Reason;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.unwrap.Causes;
import jakarta.annotation.Priority;
import jakarta.json.JsonValue;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NoContentException;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Marks a failure to read the request's body, which no mapper can tell from one to write. */
@Priority(100)
public final class BodyReadInterceptor implements ReaderInterceptor {
  /** Types for which anything is a body, and nothing too. */
  private static final Set<Class<?>> RAW =
      Set.of(InputStream.class, Reader.class, String.class, byte[].class, File.class);

  /** How much of a JSON body is kept for {@link JsonValueCheck}. */
  private static final int KEPT = 1024 * 1024;

  private final JsonValueCheck values = new JsonValueCheck();

  @Override
  public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)) {
      return context.proceed();
    }
    Type type = context.getGenericType();
    if (!hasKnownCharset(context)) {
      throw new UnreadableInput(Reason.CHARSET, type, List.of(), null);
    }
    boolean raw = RAW.contains(context.getType());
    boolean json =
        context.getMediaType() != null && context.getMediaType().getSubtype().endsWith("json");
    WatchedInput input = new WatchedInput(context.getInputStream(), json && !raw ? KEPT : 0);
    context.setInputStream(input);
    Object body;
    try {
      body = context.proceed();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      if (!(input.isBroken() || UnreadableInput.blamesInput(e))
          || exchange.pipeline().ownMappers().find(exchange, e).isPresent()) {
        throw e;
      }
      List<String> path = values.any(input.start(), type, exchange).orElse(List.of());
      boolean empty =
          input.isEmpty() || Causes.first(Causes.of(e), NoContentException.class).isPresent();
      throw new UnreadableInput(empty ? Reason.EMPTY : Reason.MALFORMED, type, path, e);
    }
    // RESTEasy, and Jackson everywhere, would call the resource with null.
    if (body == null && input.isEmpty() && !raw) {
      throw new UnreadableInput(Reason.EMPTY, type, List.of(), null);
    }
    // Jersey would pass an array to a resource that takes a JsonObject.
    if (body instanceof JsonValue && !context.getType().isInstance(body)) {
      throw new UnreadableInput(Reason.MALFORMED, type, List.of(), null);
    }
    Optional<List<String>> overflow = values.overflow(input.start(), type, exchange);
    if (overflow.isPresent()) {
      throw new UnreadableInput(Reason.MALFORMED, type, overflow.get(), null);
    }
    exchange.setBody(body);
    return body;
  }

  private static boolean hasKnownCharset(ReaderInterceptorContext context) {
    MediaType type = context.getMediaType();
    String name = type == null ? null : type.getParameters().get(MediaType.CHARSET_PARAMETER);
    try {
      return name == null
          || context.getType() == byte[].class
          || context.getType() == InputStream.class
          || Charset.isSupported(name);
    } catch (IllegalArgumentException illegalName) {
      return false;
    }
  }
}
