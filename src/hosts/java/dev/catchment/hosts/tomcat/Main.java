package dev.catchment.hosts.tomcat;

import java.io.File;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** Serves the unpacked WAR in the folder {@code war} on loopback. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws LifecycleException {
    Tomcat tomcat = new Tomcat();
    tomcat.setPort(Integer.getInteger("port"));
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false); // it names the servlet for JSP, which is not here
    Context war = tomcat.addWebapp("", new File("war").getAbsolutePath());
    Tomcat.addServlet(war, "default", "org.apache.catalina.servlets.DefaultServlet");
    war.addServletMappingDecoded("/", "default");
    Tomcat.addDefaultMimeTypeMappings(war);
    tomcat.start();
    tomcat.getServer().await();
  }
}
