package dev.catchment.internal.spi;

import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.util.function.BiConsumer;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/** How a Jakarta REST runtime writes an entity. */
public interface RuntimeOutput {
  /** A property of the request, for a writer's interceptor. */
  default @Nullable Object property(InterceptorContext context, String name) {
    return context.getProperty(name);
  }

  /** Whether this is its stream, and has gone past the point up to which it maps a failure. */
  default boolean isCommitted(OutputStream stream) {
    return false;
  }

  /** Whether this is its stream and the entity is whole once written, as events are not. */
  default boolean closesAfter(OutputStream stream, Object entity) {
    return false;
  }

  /** Whether this is the class of a stream that it puts around the one that a writer is given. */
  default boolean wrapsForWriter(String className) {
    return false;
  }

  /** How much of an entity it keeps back in spite of a flush. */
  default int bufferSize(FeatureContext feature) {
    return 0;
  }

  /** Whether a resource method's annotations have it write a publisher element by element. */
  default boolean streams(Annotation @Nullable [] annotations) {
    return false;
  }

  /** The interceptor as it needs it. {@code failed} hears of a non-blocking write that fails. */
  default Object watching(
      WriterInterceptor blocking, BiConsumer<InterceptorContext, Throwable> failed) {
    return blocking;
  }

  /** The same; {@code limit} tells how many bytes of an entity to hold back. */
  default Object holding(
      WriterInterceptor blocking, ToIntBiFunction<InterceptorContext, Object> limit) {
    return blocking;
  }
}
