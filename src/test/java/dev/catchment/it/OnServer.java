package dev.catchment.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.catchment.servers.Capability;
import dev.catchment.servers.Needs;
import dev.catchment.support.Call;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A black-box test: it knows the server only by HTTP and by its log. */
@ExtendWith({LeavingOut.class, ArquillianExtension.class})
abstract class OnServer {
  /**
   * The order of the classes that start another server. They come last, when the suite on a faster
   * server has ended and left them the processor.
   */
  static final int WITH_ANOTHER_SERVER = Integer.MAX_VALUE;

  ServerLog log;

  @BeforeEach
  void watchLog() {
    log = ServerLog.fromNow(ServerContainer.server());
  }

  static boolean has(Capability capability) {
    return ServerContainer.PLATFORM.has(capability);
  }

  /**
   * Leaves out one case of a test, or the rest of one, as {@link Needs} does a whole test. Null
   * needs nothing.
   */
  static void assume(Capability needed) {
    assumeTrue(needed == null || has(needed), "Needs [" + needed + "]");
  }

  static Call call(String path) {
    return new Call(ServerContainer.server().uri(), path);
  }

  static Call core(String path) {
    return call("/core/api/" + path);
  }
}
