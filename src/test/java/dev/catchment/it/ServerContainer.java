package dev.catchment.it;

import static dev.catchment.servers.Capability.OPTIMISING_COMPILER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Platform;
import dev.catchment.servers.Ports;
import dev.catchment.servers.Server;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.Archive;

/**
 * The Arquillian adapter for all servers. Payara Micro's own starts a new server for each
 * deployment, so it can neither hold two WARs at once nor redeploy one.
 */
public class ServerContainer implements DeployableContainer<ServerContainer.Settings> {
  static final String NAME = System.getProperty("server.name", "wildfly");

  /** Known before the server has started. */
  static final Platform PLATFORM = Platform.named(NAME);

  private static Server server;
  private static Server full;
  private static List<String> jvmOptions;

  private final Set<String> deployed = new HashSet<>();

  /** The server of this run. */
  static Server server() {
    return server;
  }

  /** Starts a server on a port of its own. The caller closes it. */
  static Server launch(String name, Map<String, String> environment) throws IOException {
    String jdk = System.getProperty(NAME.equals("payara7") ? "jdk21" : "java.home");
    Server started =
        Server.start(
            new Server.Options(name, Ports.reserve(), jdk, "DEBUG", jvmOptions, environment));
    assertThat(started.deploy(ServerLog.marker())).as("see %s", started.logFile()).isTrue();
    return started;
  }

  /** The test gets the server that has the EAR, and its log from before the deployment. */
  static void withEar(Archive<?> ear, BiConsumer<Server, ServerLog> test) throws IOException {
    Server target = forEars();
    ServerLog log = ServerLog.fromNow(target);
    try {
      assertThat(target.deploy(ear)).as("deployed; see %s", target.logFile()).isTrue();
      test.accept(target, log);
    } finally {
      target.undeploy(ear);
    }
  }

  /** Payara Micro takes no EARs, so there the full Payara Server is started for them, once. */
  private static Server forEars() throws IOException {
    if (full == null && server.name().startsWith("payara")) {
      full = launch(NAME + "-server", Map.of());
    }
    return full == null ? server : full;
  }

  @Override
  public Class<Settings> getConfigurationClass() {
    return Settings.class;
  }

  @Override
  public void setup(Settings settings) {
    String compiler = PLATFORM.has(OPTIMISING_COMPILER) ? "" : " -XX:TieredStopAtLevel=1";
    jvmOptions = List.of((settings.jvmOptions + compiler).split(" "));
  }

  @Override
  public void start() throws LifecycleException {
    try {
      server = launch(NAME, Map.of());
    } catch (IOException e) {
      throw new LifecycleException("Could not start " + NAME, e);
    }
  }

  @Override
  public void stop() {
    server.close();
    if (full != null) {
      full.close();
    }
  }

  @Override
  public ProtocolDescription getDefaultProtocol() {
    return new ProtocolDescription("Local");
  }

  /** Test classes that name the same archive share one deployment. */
  @Override
  public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
    try {
      if (!deployed.contains(archive.getName()) && !server.deploy(archive)) {
        throw new DeploymentException(archive.getName() + " was refused; see " + server.logFile());
      }
    } catch (IOException e) {
      throw new DeploymentException("Could not deploy " + archive.getName(), e);
    }
    deployed.add(archive.getName());
    return new ProtocolMetaData();
  }

  @Override
  public void undeploy(Archive<?> archive) {}

  /** The properties in arquillian.xml. */
  public static class Settings implements ContainerConfiguration {

    private String jvmOptions;

    public void setJvmOptions(String jvmOptions) {
      this.jvmOptions = jvmOptions;
    }

    @Override
    public void validate() {
      Objects.requireNonNull(jvmOptions, "jvmOptions");
    }
  }

  /** Named in META-INF/services. */
  public static class Registration implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, ServerContainer.class);
    }
  }
}
