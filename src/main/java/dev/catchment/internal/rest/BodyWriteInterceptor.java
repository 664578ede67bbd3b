package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.vendor.Jersey;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.OutputStream;

/** Sees a writer fail. Once a response is committed, nothing else does. */
@Priority(100)
public final class BodyWriteInterceptor implements WriterInterceptor {
  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)) {
      context.proceed();
      return;
    }
    Object entity = context.getEntity();
    OutputStream original = context.getOutputStream();
    boolean whole = entity instanceof byte[] || entity instanceof String;
    HeldOutput output =
        new HeldOutput(original, !whole, flushesOnPurpose(entity, context.getMediaType()));
    context.setOutputStream(output);
    try {
      context.proceed();
      output.finish();
      if (!Jersey.isChunked(entity)) {
        exchange.transport().ignoreHangUp();
      }
    } catch (IOException | RuntimeException | Error e) {
      context.setOutputStream(original);
      if (exchange.isPage()) {
        exchange.setEscaping(e);
      } else if (output.isClientGone()) {
        exchange.pipeline().hungUp(e, exchange);
      } else if (output.hasBegun()) {

        if (!exchange.pipeline().brokeOff(e, exchange)) {
          throw e;
        }

      } else {
        throw e;
      }
    }
  }

  /** Serializers flush as they finish, and also as they fail. */
  private static boolean flushesOnPurpose(Object entity, MediaType type) {
    if (entity instanceof StreamingOutput) {
      return true;
    }
    String subtype = type == null ? "" : type.getSubtype();
    return !entity.getClass().getName().startsWith("java.lang.")
        && !(entity instanceof byte[])
        && !subtype.equals("json")
        && !subtype.endsWith("+json")
        && !subtype.endsWith("xml");
  }
}
