package dev.catchment.bench.variants;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Tells the benchmark how many bytes the whole server has allocated. */
@Path("allocated")
@ApplicationScoped
public class Allocated {
  /** By name, since WildFly hides the JDK's own management classes from a WAR. */
  @GET
  public String bytes() throws JMException {
    return ManagementFactory.getPlatformMBeanServer()
        .getAttribute(new ObjectName("java.lang:type=Threading"), "TotalThreadAllocatedBytes")
        .toString();
  }
}
