package dev.catchment;

import dev.catchment.internal.client.ClientExceptions;
import dev.catchment.internal.client.ReceivedProblems;
import dev.catchment.internal.runtime.RestClients;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Members;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.client.ClientResponseFilter;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.lang.reflect.Method;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;

/**
 * Lets a MicroProfile Rest Client throw the exceptions that its methods declare. Register it with
 * {@code @RegisterProvider(ProblemMapper.class)} or on the {@code RestClientBuilder}.
 *
 * <p>An error's problem becomes the exception in the called method's {@code throws} clause that has
 * the problem's {@linkplain HttpStatus#code() code} and a public constructor that takes a {@link
 * Problem}. Any other reply is handled as without this class. If the exception is not caught, it is
 * answered as another service's failure, with a 502.
 *
 * <p>This class is thread-safe. It needs the API of MicroProfile Rest Client, which the rest of the
 * jar does not.
 */
@ConstrainedTo(RuntimeType.CLIENT)
@Priority(Priorities.USER - 1)
public final class ProblemMapper
    implements ResponseExceptionMapper<Throwable>, ClientResponseFilter, ReaderInterceptor {

  // Only the filter is told the method, so it makes the exception. A client may have one instance
  // for each role, and the mapper sees nothing but the response. So a header tells the mapper that
  // there is an exception, and the interceptor hands it over from the request's properties.
  private static final String HEADER = "Catchment-Declared-Exception";
  private static final String PROPERTY = "dev.catchment.declaredException";
  private static final String METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";

  private record Declared(Throwable exception) {}

  /** A mapper for any number of clients. */
  public ProblemMapper() {}

  @Override
  public void filter(ClientRequestContext request, ClientResponseContext response) {
    response.getHeaders().remove(HEADER);
    if (request.getProperty(METHOD) instanceof Method method) {
      ReceivedProblems.peek(response)
          .flatMap(problem -> ClientExceptions.declaredFor(problem, response.getStatus(), method))
          .ifPresent(
              exception -> {
                request.setProperty(PROPERTY, new Declared(exception));
                response.getHeaders().putSingle(HEADER, "true");
                // Jersey may ask several mappers in any order, and the first to read would close
                // the body.
                Members.call(response, "bufferEntity");
              });
    }
  }

  @Override
  public boolean handles(int status, MultivaluedMap<String, Object> headers) {
    return headers.containsKey(HEADER);
  }

  @Override
  public Throwable toThrowable(Response response) {
    Throwable exception = response.readEntity(Declared.class).exception();
    // Jersey would wrap a checked exception in a WebApplicationException, although the method
    // declares it.
    if (!(exception instanceof RuntimeException) && RestClients.isOfJersey(response)) {
      throw Causes.rethrow(exception);
    }
    return exception;
  }

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    return context.getType() == Declared.class ? context.getProperty(PROPERTY) : context.proceed();
  }
}
