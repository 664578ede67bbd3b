package dev.catchment.it;

import dev.catchment.support.Call;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A black-box test: it knows the server only by HTTP and by its log. */
@ExtendWith(ArquillianExtension.class)
abstract class OnServer {
  ServerLog log;

  @BeforeEach
  void watchLog() {
    log = ServerLog.fromNow(ServerContainer.server());
  }

  static boolean onWildFly() {
    return ServerContainer.server().name().equals("wildfly");
  }

  static Call call(String path) {
    return new Call(ServerContainer.server().uri(), path);
  }

  static Call core(String path) {
    return call("/core/api/" + path);
  }
}
