package dev.catchment.internal.client;

import dev.catchment.Problem;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.client.ClientResponseFilter;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;

/**
 * Makes {@code readEntity(Problem.class)} work. It is the last interceptor rather than a reader, so
 * that it has no JSON provider to outrank and can fall back on the status of the response.
 */
@ConstrainedTo(RuntimeType.CLIENT)
@Priority(1_000_000)
public final class ProblemReader implements ClientResponseFilter, ReaderInterceptor {
  private static final String STATUS = "dev.catchment.status";

  @Override
  public void filter(ClientRequestContext request, ClientResponseContext response) {
    request.setProperty(STATUS, response.getStatus());
  }

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (context.getType() != Problem.class) {
      return context.proceed();
    }
    byte[] body = context.getInputStream().readNBytes(ProblemParser.LIMIT + 1);
    int status = context.getProperty(STATUS) instanceof Integer known ? known : 500;
    return ProblemParser.parse(body, context.getMediaType(), status);
  }
}
