package dev.catchment.internal.rest;

import dev.catchment.internal.runtime.Resteasy;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.spi.AsyncOutputStream;
import org.jboss.resteasy.spi.AsyncWriterInterceptor;
import org.jboss.resteasy.spi.AsyncWriterInterceptorContext;
import org.jboss.resteasy.spi.HttpResponse;
import org.jboss.resteasy.spi.ResteasyProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * RESTEasy writes without blocking only while every interceptor can. This gives Catchment's two
 * that ability.
 */
public final class ResteasyOutput {
  private ResteasyOutput() {}

  /** Public for RESTEasy's reflection. */
  @Priority(100)
  public static final class Watch implements AsyncWriterInterceptor {
    private final BodyWriteInterceptor blocking;
    private final Resteasy runtime;

    Watch(BodyWriteInterceptor blocking, Resteasy runtime) {
      this.blocking = blocking;
      this.runtime = runtime;
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
      HttpResponse stream = streamedResponse(context);
      report(stream, false);
      blocking.aroundWriteTo(context);
      report(stream, true);
    }

    @Override
    public CompletionStage<Void> asyncAroundWriteTo(AsyncWriterInterceptorContext context) {
      HttpResponse stream = streamedResponse(context);
      report(stream, false);
      try {
        return context
            .asyncProceed()
            .whenComplete(
                (nothing, thrown) -> {
                  if (thrown == null) {
                    report(stream, true);
                  } else {
                    blocking.failed(context, thrown);
                  }
                });
      } catch (RuntimeException | Error e) {
        blocking.failed(context, e);
        throw e;
      }
    }

    private @Nullable HttpResponse streamedResponse(InterceptorContext context) {
      return runtime.streams(context.getAnnotations())
          ? ResteasyProviderFactory.getInstance().getContextData(HttpResponse.class)
          : null;
    }

    /**
     * Between two elements, RESTEasy would drop a publisher's error and end the body as complete.
     */
    private static void report(@Nullable HttpResponse stream, boolean errors) {
      if (stream != null) {
        stream.setSuppressExceptionDuringChunkedTransfer(!errors);
      }
    }
  }

  /** Public for RESTEasy's reflection. */
  @Priority(Integer.MAX_VALUE)
  public static final class Hold implements AsyncWriterInterceptor {
    private final HoldInterceptor blocking;

    Hold(HoldInterceptor blocking) {
      this.blocking = blocking;
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
      blocking.aroundWriteTo(context);
    }

    @Override
    public CompletionStage<Void> asyncAroundWriteTo(AsyncWriterInterceptorContext context) {
      int limit = blocking.limit(context, context.getEntity());
      if (limit == 0) {
        return context.asyncProceed();
      }
      AsyncOutputStream original = context.getAsyncOutputStream();
      ResteasyHeldOutput held = new ResteasyHeldOutput(original, limit);
      context.setAsyncOutputStream(held);
      try {
        return context.asyncProceed().thenCompose(nothing -> held.release());
      } finally {
        context.setAsyncOutputStream(original);
      }
    }
  }
}
