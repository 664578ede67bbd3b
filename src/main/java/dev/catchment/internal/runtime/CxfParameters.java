package dev.catchment.internal.runtime;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * CXF does not say which parameter it could not convert. But it asks for a converter before each
 * value, so this, the first to be asked, notes the parameter and offers none. Public for CXF's
 * reflection.
 */
@Priority(1)
public final class CxfParameters implements ParamConverterProvider {
  public static final String CONVERTING =
      "org.apache.cxf.jaxrs.utils.InjectionUtils.handleParameter";
  private static final String LAST = "dev.catchment.parameter";

  @Override
  public <T> @Nullable ParamConverter<T> getConverter(
      Class<T> type, Type generic, Annotation[] annotations) {
    Cxf.incoming().ifPresent(message -> message.put(LAST, annotations));
    return null;
  }

  /** An exception that names the parameter, if this one is about a parameter. */
  public static Optional<Throwable> withName(Throwable exception) {
    return Cxf.incoming().map(message -> message.get(LAST)).orElse(null)
                instanceof Annotation[] annotations
            && Frames.isUnder(exception, List.of(CONVERTING))
        ? Parameter.of(List.of(annotations))
            .map(parameter -> new Refused(parameter, withoutCxfs(exception)))
        : Optional.empty();
  }

  /** CXF puts a 404 or a 400 around some of what a converter throws. */
  private static Throwable withoutCxfs(Throwable exception) {
    return exception instanceof WebApplicationException
            && Frames.isFrom(exception, List.of("org.apache.cxf.", "jdk.internal.reflect."))
        ? Objects.requireNonNullElse(Causes.cause(exception), exception)
        : exception;
  }

  static Optional<Parameter> of(Throwable exception) {
    return exception instanceof Refused refused ? Optional.of(refused.parameter) : Optional.empty();
  }

  private static final class Refused extends WebApplicationException {
    private static final long serialVersionUID = 1;
    private final transient Parameter parameter;

    Refused(Parameter parameter, Throwable cause) {
      super(cause, 400);
      this.parameter = parameter;
    }
  }
}
