package dev.catchment.internal.runtime;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Members;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.InterceptorContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.cxf.BusFactory;
import org.apache.cxf.message.FaultMode;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.PhaseInterceptorChain;
import org.apache.cxf.resource.ResourceManager;
import org.jspecify.annotations.Nullable;

/**
 * Apache CXF, the Jakarta REST runtime of TomEE. It keeps all that it knows of a request in
 * messages, which are maps.
 */
public final class Cxf implements RestRuntime {
  public static final String PACKAGE = "org.apache.cxf.";
  public static final String URL_DECODER = PACKAGE + "common.util.UrlUtils";
  private static final String REST = PACKAGE + "jaxrs.";

  @Override
  public String name() {
    return "CXF";
  }

  /** CXF's servlet leaves the context with a resolver of the bus. There is no other way to it. */
  @Override
  public <T> Optional<T> context(FeatureContext feature, Class<T> type) {
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    return Stream.ofNullable(BusFactory.getThreadDefaultBus().getExtension(ResourceManager.class))
        .flatMap(manager -> manager.getResourceResolvers().stream())
        .flatMap(
            resolver ->
                Members.field(resolver.getClass(), "servletContext")
                    .flatMap(field -> Members.read(resolver, field))
                    .stream())
        .filter(
            found ->
                found instanceof ServletContext context && context.getClassLoader() == application)
        .findFirst()
        .map(type::cast);
  }

  @Override
  public Optional<Parameter> badParameter(Throwable exception) {
    return CxfParameters.of(exception);
  }

  /** For a parameter with a bad escape, such as {@code 100%}. */
  @Override
  public Optional<Integer> clientErrorStatus(Throwable exception) {
    return exception instanceof IllegalArgumentException
            && Frames.isFrom(exception, List.of(URL_DECODER))
            && Frames.isUnder(exception, List.of(REST + "utils.JAXRSUtils.processParameter"))
        ? Optional.of(400)
        : Optional.empty();
  }

  /** Whether CXF has refused the request's charset, before any reader was asked. */
  public boolean isUnknownCharset(Throwable exception) {
    return exception instanceof IOException
        && Frames.isFrom(
            exception, List.of(PACKAGE + "transport.http.AbstractHTTPDestination.setEncoding"));
  }

  /** Whether no reader takes the body. CXF answers that with a 415 only if nobody intercepts. */
  public boolean hasNoReader(Throwable exception) {
    return Causes.cause(exception) == null
        && Frames.isFrom(exception, List.of(REST + "impl.ReaderInterceptorMBR.aroundReadFrom"))
        && !RestClients.isDuringCall(exception);
  }

  @Override
  public Optional<ContainerRequestContext> currentRequest(@Nullable ResourceContext resources) {
    return incoming().flatMap(Cxf::requestIn);
  }

  /**
   * The request of a writer's interceptor, on any thread. CXF shows that interceptor none of its
   * properties.
   */
  public Optional<ContainerRequestContext> requestOf(InterceptorContext context) {
    return Members.call(context, "getMessage")
        .map(message -> ((Message) message).getExchange().getInMessage())
        .flatMap(Cxf::requestIn);
  }

  private static Optional<ContainerRequestContext> requestIn(Message message) {
    return view("ContainerRequestContextImpl", message, false, true)
        .map(ContainerRequestContext.class::cast);
  }

  @Override
  public Optional<ResourceInfo> resource(ContainerRequestContext request) {
    return Members.call(request, "getMessage")
        .flatMap(message -> view("ResourceInfoImpl", message))
        .map(ResourceInfo.class::cast);
  }

  /**
   * Makes one of the classes that show a message, the first argument, through an interface of
   * Jakarta REST.
   */
  private static Optional<Object> view(String name, Object... arguments) {
    try {
      Class<?>[] types = new Class<?>[arguments.length];
      Arrays.fill(types, boolean.class);
      types[0] = Message.class;
      return Optional.of(
          Class.forName(REST + "impl." + name).getConstructor(types).newInstance(arguments));
    } catch (ReflectiveOperationException otherVersion) {
      return Optional.empty();
    }
  }

  @Override
  public boolean isCommitted(OutputStream stream) {
    try {
      return incoming().map(message -> message.get("HTTP.RESPONSE")).orElse(null)
              instanceof ServletResponse response
          && response.isCommitted();
    } catch (RuntimeException recycled) {
      return false;
    }
  }

  /**
   * Once a resource has used the servlet's stream, CXF would skip the response filters and end the
   * body as complete.
   */
  public void forgetResourceOutput() {
    current()
        .map(Message::getExchange)
        .ifPresent(exchange -> exchange.remove("http.response.done"));
  }

  /**
   * CXF does not keep the exception of a resource, a filter or an asynchronous response, only that
   * there was one.
   */
  @Override
  public Optional<Throwable> relayedError(UriInfo uri) {
    boolean thrown =
        incoming().map(message -> message.get(FaultMode.class)).isPresent()
            || isNoted(Throwable.class.getName())
            || incoming()
                    .flatMap(
                        message ->
                            Members.call(message.get(AsyncResponse.class), "getResponseObject"))
                    .orElse(null)
                instanceof Throwable;
    List<?> content =
        current().<List<?>>map(message -> message.getContent(List.class)).orElse(List.of());
    return thrown
            && !content.isEmpty()
            && content.get(0) instanceof Response response
            && RestClients.isReceived(response)
        ? Optional.of(new WebApplicationException(response))
        : Optional.empty();
  }

  /**
   * Whether the 500 that CXF is setting just now is empty, because sending an error has failed too.
   */
  public boolean isGivingUp() {
    return isNoted("second.jaxrs.exception");
  }

  /**
   * Stands in for the failure that CXF is answering with a 500 just now, past every mapper and
   * filter.
   */
  public Optional<Throwable> unreportedFailure() {
    if (isNoted("exception.from.mapper")) {
      return Optional.of(
          new IllegalStateException(
              "An exception mapper has failed. CXF prints why on standard error."));
    }
    boolean noWriter =
        current().isPresent()
            && StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(
                            frame -> frame.getMethodName().equals("writeResponseErrorMessage")));
    return noWriter
        ? Optional.of(
            new IllegalStateException("No MessageBodyWriter takes the entity. CXF logs its class."))
        : Optional.empty();
  }

  /** The message of this thread's request or, once the response has begun, that of the response. */
  private static Optional<Message> current() {
    return Optional.ofNullable(PhaseInterceptorChain.getCurrentMessage());
  }

  static Optional<Message> incoming() {
    return current().map(Message::getExchange).map(exchange -> exchange.getInMessage());
  }

  private static boolean isNoted(String key) {
    return current().map(Message::getExchange).map(exchange -> exchange.get(key)).isPresent();
  }
}
