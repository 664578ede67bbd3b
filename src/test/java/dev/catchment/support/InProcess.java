package dev.catchment.support;

import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Ports;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.client.WebTarget;
import java.net.URI;
import java.util.concurrent.Callable;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.test.JerseyTest;

/**
 * An application on Jersey and Grizzly, in this JVM, that fails in whatever way a test hands it.
 */
public final class InProcess implements AutoCloseable {
  private final Runner runner = new Runner();
  private final URI base = URI.create("http://127.0.0.1:" + Ports.reserve());
  private final JerseyTest jersey;

  @Path("run")
  public static final class Runner {
    private volatile Callable<?> next;

    @GET
    public Object run() throws Exception {
      return next.call();
    }
  }

  /** The components are instances or classes, such as a feature or a resource. */
  public InProcess(Object... components) throws Exception {
    ResourceConfig application = new ResourceConfig(Throwing.class).register(runner);
    for (Object component : components) {
      if (component instanceof Class<?> type) {
        application.register(type);
      } else {
        application.register(component);
      }
    }
    jersey =
        new JerseyTest(application) {
          @Override
          protected URI getBaseUri() {
            return base.resolve("/");
          }
        };
    jersey.setUp();
  }

  public Call call(String path) {
    return new Call(base, "/" + path);
  }

  /** Through Jersey's own client. */
  public WebTarget target(String path) {
    return jersey.target(path);
  }

  /** A request whose resource method does this. */
  public Call running(Callable<?> work) {
    runner.next = work;
    return call("run");
  }

  public Answer throwing(Exception exception) {
    return running(
            () -> {
              throw exception;
            })
        .get();
  }

  @Override
  public void close() throws Exception {
    jersey.tearDown();
  }
}
