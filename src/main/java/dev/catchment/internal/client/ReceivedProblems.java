package dev.catchment.internal.client;

import dev.catchment.Problem;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.core.Response;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Reads the problem of a client's response, and leaves that response as the application would find
 * it.
 */
public final class ReceivedProblems {

  private ReceivedProblems() {}

  /** In a response filter. It is empty for any other body, and for one that cannot be read. */
  public static Optional<Problem> peek(ClientResponseContext response) {
    try {
      if (response.getStatus() < 400
          || !ProblemParser.isProblem(response.getMediaType())
          || !response.hasEntity()) {
        return Optional.empty();
      }
      return Optional.of(
          ProblemParser.parse(
              readAndPutBack(response), response.getMediaType(), response.getStatus()));
    } catch (IOException | RuntimeException noProblem) {
      return Optional.empty();
    }
  }

  private static byte[] readAndPutBack(ClientResponseContext response) throws IOException {
    InputStream in = new BufferedInputStream(response.getEntityStream());
    response.setEntityStream(in);
    in.mark(ProblemParser.LIMIT + 1);
    byte[] body;
    try {
      body = in.readNBytes(ProblemParser.LIMIT + 1);
    } finally {
      in.reset();
    }
    if (body.length <= ProblemParser.LIMIT) {
      // This is where heldBy finds it. On RESTEasy, closing the stream now would close the
      // response.
      response.setEntityStream(
          new ByteArrayInputStream(body) {
            @Override
            public void close() throws IOException {
              in.close();
            }
          });
    }
    return body;
  }

  /**
   * The problem of a client's exception, if the client has it in memory. Reading from the
   * connection could hang.
   */
  static Optional<Problem> heldBy(WebApplicationException exception) {
    try {
      // On a server, RESTEasy throws a copy without the body in place of the client's exception.
      Response response =
          Members.call(exception, "unwrap").orElse(null) instanceof WebApplicationException original
              ? original.getResponse()
              : exception.getResponse();
      Object entity = response.getEntity();
      if (entity instanceof ByteArrayInputStream buffer
          && ProblemParser.isProblem(response.getMediaType())) {
        buffer.reset();
        byte[] body = buffer.readNBytes(ProblemParser.LIMIT + 1);
        buffer.reset();
        entity = ProblemParser.parse(body, response.getMediaType(), response.getStatus());
      }
      return entity instanceof Problem problem ? Optional.of(problem) : Optional.empty();
    } catch (IOException | RuntimeException closedOrNoProblem) {
      return Optional.empty();
    }
  }
}
