package dev.catchment.demo.shop;

import dev.catchment.ErrorDetail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

@ApplicationScoped
public class Audit {
  private static final System.Logger LOG = System.getLogger("shop.audit");

  void denied(@Observes ErrorDetail error) {
    if (error.status() == 401 || error.status() == 403) {
      LOG.log(System.Logger.Level.INFO, "Denied: " + error.errorId());
    }
  }
}
