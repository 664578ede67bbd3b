package dev.catchment.internal.runtime;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.spi.HttpRequest;
import org.jboss.resteasy.spi.ReaderException;
import org.jboss.resteasy.spi.ResteasyProviderFactory;
import org.jspecify.annotations.Nullable;

/** RESTEasy, the Jakarta REST runtime of WildFly and Liberty. */
public final class Resteasy implements RestRuntime {
  public static final String PACKAGE = "org.jboss.resteasy.";

  /** Where RESTEasy applies the request's body as a JSON patch, before any reader is called. */
  public static final String PATCHING =
      PACKAGE + "plugins.providers.jsonp.JsonpPatchMethodFilter.applyPatch";

  /** How each of RESTEasy's own messages starts, also those of its client. */
  public static final String MESSAGE = "RESTEASY";

  private static final Set<String> BAD_DATE = Set.of(PACKAGE + "util.DateUtil$DateParseException");
  private static final List<String> READING_HEADER =
      List.of(PACKAGE + "specimpl.RequestImpl", PACKAGE + "specimpl.ResteasyHttpHeaders");

  private static final Pattern BAD_PARAMETER =
      Pattern.compile("RESTEASY\\d+: [^\"]*?(jakarta\\.ws\\.rs\\.\\w+Param)\\(\"([^\"]*)\"\\)");

  /** RESTEasy names the parameter only in its message. */
  @Override
  public Optional<Parameter> badParameter(Throwable exception) {
    Matcher matcher =
        exception instanceof WebApplicationException
                && Frames.says(exception, "RESTEASY0038", PACKAGE)
            ? BAD_PARAMETER.matcher(Causes.message(exception))
            : null;
    return matcher != null && matcher.lookingAt()
        ? Parameter.of(matcher.group(1), matcher.group(2))
        : Optional.empty();
  }

  /** As for {@code Accept: a/b;q=abc}. A header that is no date gets the same, as on Jersey. */
  @Override
  public Optional<Integer> clientErrorStatus(Throwable exception) {
    if (Types.isA(exception, BAD_DATE) && Frames.isUnder(exception, READING_HEADER)) {
      return Optional.of(400);
    }
    return exception instanceof org.jboss.resteasy.spi.Failure failure
        ? Optional.of(failure.getErrorCode()).filter(status -> status / 100 == 4)
        : Optional.empty();
  }

  @Override
  public String name() {
    return "RESTEasy";
  }

  @Override
  public <T> Optional<T> context(FeatureContext feature, Class<T> type) {
    return Optional.ofNullable(ResteasyProviderFactory.getInstance().getContextData(type));
  }

  @Override
  public Optional<Object> requestProperty(@Nullable ResourceContext resources, String name) {
    return Optional.ofNullable(ResteasyProviderFactory.peekInstance())
        .map(factory -> factory.getContextData(HttpRequest.class))
        .map(request -> request.getAttribute(name));
  }

  /**
   * Whether this is the entity with which RESTEasy refuses {@code @RolesAllowed}, past every
   * mapper.
   */
  public boolean isDenial(@Nullable Object entity) {
    return "Access forbidden: role not allowed".equals(entity);
  }

  /** The other class for which RESTEasy seeks a mapper when a reader has thrown this. */
  public Optional<Class<?>> alsoMappedAs(Throwable ofReader) {
    if (ofReader instanceof ReaderException) {
      return Optional.ofNullable(Causes.cause(ofReader)).map(Object::getClass);
    }
    return ofReader instanceof WebApplicationException
        ? Optional.empty()
        : Optional.of(ReaderException.class);
  }

  /**
   * Whether RESTEasy answers 400 to what a reader has thrown. Its default mapper, where that is on,
   * answers 500.
   */
  public boolean refusesUnread(Throwable ofReader) {
    return !(ofReader instanceof WebApplicationException)
        && !Members.call(ResteasyProviderFactory.getInstance(), "isDefaultExceptionManagerEnabled")
            .equals(Optional.of(true));
  }

  @Override
  public boolean letsExceptionsOut(ContainerRequestContext request) {
    return true;
  }

  /** Whether a resource method's annotations have RESTEasy write a publisher element by element. */
  public boolean streams(Annotation @Nullable [] annotations) {
    for (int i = 0; annotations != null && i < annotations.length; i++) {
      if (annotations[i].annotationType().getName().equals(PACKAGE + "annotations.Stream")) {
        return true;
      }
    }
    return false;
  }
}
