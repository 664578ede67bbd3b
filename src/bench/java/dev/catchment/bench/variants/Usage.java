package dev.catchment.bench.variants;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import javax.management.JMException;
import javax.management.ObjectName;

/** Tells the benchmark what the server's threads have used. */
@Path("usage")
@ApplicationScoped
public class Usage {
  /** By name, since WildFly hides the JDK's own management classes from a WAR. */
  @GET
  @Path("bytes")
  public String allocatedBytes() throws JMException {
    return ManagementFactory.getPlatformMBeanServer()
        .getAttribute(new ObjectName("java.lang:type=Threading"), "TotalThreadAllocatedBytes")
        .toString();
  }

  /** The threads of the JIT compiler and of the garbage collector are not among these. */
  @GET
  @Path("nanos")
  public String processorNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Long.toString(
        Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum());
  }
}
