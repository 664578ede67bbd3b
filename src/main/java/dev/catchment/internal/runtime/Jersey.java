package dev.catchment.internal.runtime;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Getter;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.InjectionManagerProvider;
import org.glassfish.jersey.internal.util.PropertiesHelper;
import org.glassfish.jersey.message.internal.CommittingOutputStream;
import org.glassfish.jersey.message.internal.HeaderValueException;
import org.glassfish.jersey.server.ChunkedOutput;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ExtendedUriInfo;
import org.glassfish.jersey.server.ParamException;
import org.glassfish.jersey.server.ServerProperties;
import org.jspecify.annotations.Nullable;

/** Jersey, the Jakarta REST runtime of Payara and GlassFish. */
public final class Jersey implements RestRuntime {
  public static final String PACKAGE = "org.glassfish.jersey.";

  private static final String INJECT = PACKAGE + "server.internal.inject.";

  private static final boolean IN_HELIDON = Types.isPresent("io.helidon.webserver.WebServer");
  private static final String FORWARD_ON_404 = "jersey.config.servlet.filter.forwardOn404";

  private static final Pattern VALUE_PROVIDER =
      Pattern.compile("\\.(Query|Matrix|Path|Header|Cookie|Form)ParamValueParamProvider");

  /** Each failure needs it, and the server's class loader is slow to ask. */
  private final Map<Class<?>, Optional<Class<?>>> referenceTypes = new ConcurrentHashMap<>();

  private final Getter heldContext = new Getter("get");
  private final Getter requestOfContext = new Getter("request");

  @Override
  public Optional<Parameter> badParameter(Throwable exception) {
    return exception instanceof ParamException bad
        ? Parameter.of(bad.getParameterType().getName(), bad.getParameterName())
        : Optional.empty();
  }

  /** For a header of the request that does not parse, whoever has asked for it. */
  @Override
  public Optional<Integer> clientErrorStatus(Throwable exception) {
    return exception instanceof HeaderValueException header
            && header.getContext() == HeaderValueException.Context.INBOUND
        ? Optional.of(400)
        : Optional.empty();
  }

  /**
   * Jersey lets a converter's exception through as it is if it is about an element of a list. This
   * finds where that list was: {@code query}, {@code header} and so on.
   */
  public Optional<String> placeOfBadList(Throwable exception) {
    boolean list = false;
    for (StackTraceElement frame : Causes.frames(exception)) {
      String type = frame.getClassName();
      if (type.startsWith(INJECT)) {
        Matcher provider = VALUE_PROVIDER.matcher(type);
        if (provider.find()) {
          return list ? Optional.of(provider.group(1).toLowerCase(Locale.ROOT)) : Optional.empty();
        }
        list |=
            type.startsWith(INJECT + "CollectionExtractor")
                || type.startsWith(INJECT + "ArrayExtractor");
      }
    }
    return Optional.empty();
  }

  /** What Jersey throws for a parameter that is no list. */
  public Throwable parameterException(Throwable cause, String in, String name) {
    return switch (in) {
      case "query" -> new ParamException.QueryParamException(cause, name, null);
      case "matrix" -> new ParamException.MatrixParamException(cause, name, null);
      case "path" -> new ParamException.PathParamException(cause, name, null);
      case "header" -> new ParamException.HeaderParamException(cause, name, null);
      case "cookie" -> new ParamException.CookieParamException(cause, name, null);
      default -> new ParamException.FormParamException(cause, name, null);
    };
  }

  /** Whether Jersey has let in a multipart body with a part that has no name. */
  public boolean hasUnnamedPart(@Nullable Object body) {
    Object parts = Members.call(body, "getBodyParts").orElse(body);
    return parts instanceof List<?> list
        && list.stream()
            .anyMatch(
                part ->
                    part != null
                        && part.getClass().getName().startsWith(PACKAGE)
                        && Members.call(part, "getContentDisposition").isEmpty());
  }

  @Override
  public String name() {
    return "Jersey";
  }

  @Override
  public <T> Optional<T> context(FeatureContext feature, Class<T> type) {
    return Optional.ofNullable(
        InjectionManagerProvider.getInjectionManager(feature).getInstance(type));
  }

  @Override
  public Optional<ContainerRequestContext> currentRequest(@Nullable ResourceContext resources) {
    return requestReference(resources)
        .flatMap(heldContext::call)
        .flatMap(requestOfContext::call)
        .map(ContainerRequestContext.class::cast);
  }

  /** Jersey's injected proxy logs a warning once the response has been ended. */
  @Override
  public Optional<ResourceInfo> resource(ContainerRequestContext request) {
    return request.getUriInfo() instanceof ResourceInfo own ? Optional.of(own) : Optional.empty();
  }

  /** Whether the resource on this thread has ended its asynchronous response, and goes on. */
  public boolean isPastRequest(@Nullable ResourceContext resources) {
    return requestReference(resources).filter(held -> heldContext.call(held).isEmpty()).isPresent();
  }

  /** Asked for the request itself when it has none, Jersey would log warnings. */
  private Optional<Object> requestReference(@Nullable ResourceContext resources) {
    try {
      return resources != null && resources.getClass().getName().startsWith(PACKAGE)
          ? referenceTypes
              .computeIfAbsent(resources.getClass(), Jersey::referenceType)
              .map(resources::getResource)
          : Optional.empty();
    } catch (RuntimeException noRequestScope) {
      return Optional.empty();
    }
  }

  private static Optional<Class<?>> referenceType(Class<?> ofJersey) {
    return Types.load(
        PACKAGE + "server.internal.process.RequestProcessingContextReference",
        ofJersey.getClassLoader());
  }

  /** The exception that the response under way is the answer to. */
  public Optional<Throwable> mappedException(UriInfo uri) {
    return uri instanceof ExtendedUriInfo extended
        ? Optional.ofNullable(extended.getMappedThrowable())
        : Optional.empty();
  }

  @Override
  public Optional<Throwable> relayedError(UriInfo uri) {
    return mappedException(uri)
        .filter(
            mapped ->
                mapped instanceof WebApplicationException error
                    && RestClients.isReceived(error.getResponse())
                    && error.getResponse().hasEntity());
  }

  /**
   * Whether a 404 without an entity sends this request on to another handler, as unmatched. As a
   * servlet filter, Jersey does so also for a path such as {@code /index.html} at {@code /{id}}.
   */
  public boolean passesOn404(ContainerRequestContext request) {
    boolean forwards = isOn(FORWARD_ON_404, request);
    ExtendedUriInfo uri = (ExtendedUriInfo) request.getUriInfo();
    return uri.getMatchedResourceMethod() == null
        ? forwards || IN_HELIDON
        : forwards && uri.getMappedThrowable() instanceof ParamException.PathParamException;
  }

  /** Without this setting Jersey commits a 500 first. */
  @Override
  public boolean letsExceptionsOut(ContainerRequestContext request) {
    return isOn(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR, request);
  }

  private static boolean isOn(String property, ContainerRequestContext request) {
    return request instanceof ContainerRequest own
        && PropertiesHelper.isProperty(own.getConfiguration().getProperty(property));
  }

  /** Whether this application is serving a request on this thread. */
  public boolean isServing(FeatureContext feature) {
    Optional<Object> scope =
        Types.load(PACKAGE + "process.internal.RequestScope", feature.getClass().getClassLoader())
            .flatMap(type -> context(feature, type))
            .flatMap(scopes -> Members.call(scopes, "suspendCurrent"));
    scope.ifPresent(held -> Members.call(held, "release"));
    return scope.isPresent();
  }

  @Override
  public boolean isCommitted(OutputStream stream) {
    return stream instanceof CommittingOutputStream committing && committing.isCommitted();
  }

  /** Whether Jersey closes this stream once the entity is written, as it does not for events. */
  public boolean closesAfter(OutputStream stream, Object entity) {
    return stream instanceof CommittingOutputStream && !(entity instanceof ChunkedOutput);
  }

  /** How much of an entity Jersey keeps back in spite of a flush. */
  public int bufferSize(FeatureContext feature) {
    Integer size =
        CommonProperties.getValue(
            feature.getConfiguration().getProperties(),
            RuntimeType.SERVER,
            CommonProperties.OUTBOUND_CONTENT_LENGTH_BUFFER,
            Integer.class);
    return size == null ? CommittingOutputStream.DEFAULT_BUFFER_SIZE : size;
  }
}
