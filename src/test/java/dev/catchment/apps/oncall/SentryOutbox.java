package dev.catchment.apps.oncall;

import io.sentry.Hint;
import io.sentry.ISerializer;
import io.sentry.Sentry;
import io.sentry.SentryEnvelope;
import io.sentry.transport.ITransport;
import io.sentry.transport.RateLimiter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Starts Sentry's SDK with a transport that sends nothing, and shows what it would have sent. */
@Path("outbox")
@ApplicationScoped
public class SentryOutbox {
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

  @POST
  public void start() {
    Sentry.init(
        options -> {
          options.setDsn("http://key@127.0.0.1/1");
          options.setEnableUncaughtExceptionHandler(false);
          options.setEnableShutdownHook(false);
          options.setAttachServerName(false); // which would look the host up
          options.setTransportFactory((all, request) -> new Recording(all.getSerializer(), sent));
        });
  }

  @GET
  @Produces("text/plain")
  public String stop() {
    Sentry.close();
    return sent.toString(StandardCharsets.UTF_8);
  }

  private record Recording(ISerializer serializer, ByteArrayOutputStream sent)
      implements ITransport {
    @Override
    public void send(SentryEnvelope envelope, Hint hint) throws IOException {
      try {
        serializer.serialize(envelope, sent);
      } catch (Exception e) {
        throw new IOException(e);
      }
    }

    @Override
    public RateLimiter getRateLimiter() {
      return null;
    }

    @Override
    public void flush(long timeoutMillis) {}

    @Override
    public void close(boolean isRestarting) {}

    @Override
    public void close() {}
  }
}
