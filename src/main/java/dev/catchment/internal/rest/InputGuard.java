package dev.catchment.internal.rest;

import dev.catchment.internal.mapper.Mappers;
import dev.catchment.internal.mapping.input.UnreadableInput;
import dev.catchment.internal.mapping.input.UnreadableInput.Reason;
import dev.catchment.internal.pipeline.Exchange;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Marks a failure to read the request's body, which no mapper can tell from one to write. */
@Priority(100)
public final class InputGuard implements ReaderInterceptor {
  /** Types for which anything is a body, and nothing too. */
  private static final Set<Class<?>> RAW =
      Set.of(InputStream.class, Reader.class, String.class, byte[].class);

  @Override
  public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)) {
      return context.proceed();
    }
    if (!hasKnownCharset(context)) {
      throw new UnreadableInput(Reason.CHARSET, context.getGenericType(), null);
    }
    Watched input = new Watched(context.getInputStream());
    context.setInputStream(input);
    Object body;
    try {
      body = context.proceed();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      if (!(input.broken || UnreadableInput.blamesInput(e))
          || exchange.providers().flatMap(p -> Mappers.ofApplication(p, e)).isPresent()) {
        throw e;
      }
      Reason reason = input.isEmpty() ? Reason.EMPTY : Reason.MALFORMED;
      throw new UnreadableInput(reason, context.getGenericType(), e);
    }
    // RESTEasy, and Jackson everywhere, would call the resource with null.
    if (body == null && input.isEmpty() && !RAW.contains(context.getType())) {
      throw new UnreadableInput(Reason.EMPTY, context.getGenericType(), null);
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

  /** Notes whether the body was empty, or broke off. */
  private static final class Watched extends FilterInputStream {
    private boolean started;
    private boolean ended;
    private boolean broken;

    Watched(InputStream in) {
      super(in);
    }

    boolean isEmpty() {
      return ended && !started;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        int count = in.read(bytes, offset, length);
        started |= count > 0;
        ended |= count < 0;
        return count;
      } catch (IOException e) {
        broken = true;
        throw e;
      }
    }
  }
}
