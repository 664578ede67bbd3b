package dev.catchment.internal.rest;

import dev.catchment.internal.input.BadValue;
import dev.catchment.internal.input.JsonValueCheck;
import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.pipeline.Exchange;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sits right at the runtime's JSON-B reader, to see the bytes and the type that it really gets. Any
 * other reader is left alone.
 */
@Priority(Integer.MAX_VALUE)
public final class JsonReadInterceptor implements ReaderInterceptor {
  private final List<JsonValueCheck> checks;

  public JsonReadInterceptor(List<JsonValueCheck> checks) {
    this.checks = checks;
  }

  @Override
  public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)) {
      return context.proceed();
    }
    JsonValueCheck values = checkFor(context, exchange).orElse(null);
    if (values == null) {
      return context.proceed();
    }
    Providers providers = exchange.providers().orElseThrow();
    Type type = context.getGenericType();
    InputStream original = context.getInputStream();
    BodyStart start = new BodyStart(context.getHeaders().getFirst("Content-Length"));
    context.setInputStream(new WatchedInput(original, start));
    Object body;
    try {
      body = context.proceed();
    } catch (IOException | RuntimeException e) {
      // The application's interceptors get the reader's own exception.
      exchange.setBadValue(values.any(start.bytes(), type, providers, e).orElse(null));
      throw e;
    } finally {
      context.setInputStream(original);
    }
    Optional<BadValue> overflow = values.overflow(start.bytes(), type, providers);
    if (overflow.isPresent()) {
      throw new UnreadableInput(UnreadableInput.Reason.MALFORMED, type, overflow.get(), null);
    }
    return body;
  }

  private Optional<JsonValueCheck> checkFor(ReaderInterceptorContext context, Exchange exchange) {
    MediaType type = context.getMediaType();
    Providers providers = exchange.providers().orElse(null);
    if (providers == null || type == null || !type.getSubtype().endsWith("json")) {
      return Optional.empty();
    }
    Object reader =
        providers.getMessageBodyReader(
            context.getType(), context.getGenericType(), context.getAnnotations(), type);
    for (JsonValueCheck check : checks) {
      if (reader != null && check.isFor(reader)) {
        return Optional.of(check);
      }
    }
    return Optional.empty();
  }
}
