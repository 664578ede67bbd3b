package dev.catchment.internal.client;

import dev.catchment.Problem;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Objects;
import java.util.Optional;

/**
 * Reads the problem of a client's response, and leaves that response as the application would find
 * it.
 */
public final class ReceivedProblems {

  private ReceivedProblems() {}

  /**
   * The problem of an error response, for a response filter. It is empty for any other body, and
   * for one that cannot be read.
   */
  public static Optional<Problem> peek(ClientResponseContext response) {
    try {
      if (response.getStatus() < 400 || !ProblemParser.isProblem(response.getMediaType())) {
        return Optional.empty();
      }
      return Optional.of(
          ProblemParser.parse(
              readAndPutBack(response), response.getMediaType(), response.getStatus()));
    } catch (IOException | RuntimeException noProblem) {
      return Optional.empty();
    }
  }

  /** Whoever reads the response next gets the same bytes, and the same failure. */
  private static byte[] readAndPutBack(ClientResponseContext response) throws IOException {
    InputStream in = Objects.requireNonNull(response.getEntityStream());
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    byte[] chunk = new byte[2048];
    try {
      int count;
      while (read.size() <= ProblemParser.LIMIT && (count = in.read(chunk)) >= 0) {
        read.write(chunk, 0, count);
      }
    } catch (IOException broken) {
      response.setEntityStream(
          new SequenceInputStream(
              new ByteArrayInputStream(read.toByteArray()), new Failing(broken, in)));
      throw broken;
    }
    byte[] body = read.toByteArray();
    response.setEntityStream(
        body.length > ProblemParser.LIMIT
            ? new SequenceInputStream(new ByteArrayInputStream(body), in)
            : new InMemory(body, in));
    return body;
  }

  /** On RESTEasy, closing the original any earlier would close the response. */
  private static final class InMemory extends ByteArrayInputStream {
    private final InputStream original;

    InMemory(byte[] bytes, InputStream original) {
      super(bytes);
      this.original = original;
    }

    @Override
    public void close() throws IOException {
      original.close();
    }
  }

  private static final class Failing extends FilterInputStream {
    private final IOException failure;

    Failing(IOException failure, InputStream original) {
      super(original);
      this.failure = failure;
    }

    @Override
    public int read() throws IOException {
      throw failure;
    }

    @Override
    public int read(byte[] bytes, int start, int length) throws IOException {
      throw failure;
    }
  }

  /**
   * The problem of a client's exception, if the client has it in memory. Reading from the
   * connection could hang.
   */
  static Optional<Problem> bufferedIn(WebApplicationException exception) {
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
