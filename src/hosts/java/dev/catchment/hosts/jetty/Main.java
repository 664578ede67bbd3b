package dev.catchment.hosts.jetty;

import java.io.File;
import org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Serves the unpacked WAR in the folder {@code war} on loopback, with HTTP/1.1 and HTTP/2. */
public final class Main {
  private Main() {}

  /** The argument is {@code ee10} or {@code ee11}. */
  public static void main(String[] arguments) throws Exception {
    Server server = new Server();
    HttpConfiguration http = new HttpConfiguration();
    ServerConnector connector =
        new ServerConnector(
            server, new HttpConnectionFactory(http), new HTTP2CServerConnectionFactory(http));
    connector.setHost("127.0.0.1");
    connector.setPort(Integer.getInteger("port"));
    server.addConnector(connector);
    server.setHandler(
        Class.forName("org.eclipse.jetty." + arguments[0] + ".webapp.WebAppContext")
            .asSubclass(Handler.class)
            .getConstructor(String.class, String.class)
            .newInstance(new File("war").getAbsolutePath(), "/"));
    server.start();
  }
}
