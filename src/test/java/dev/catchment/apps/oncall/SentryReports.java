package dev.catchment.apps.oncall;

import dev.catchment.ErrorDetail;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

@ApplicationScoped
public class SentryReports {
  void report(@Observes ErrorDetail error) {
    if (error.status() >= 500) {
      SentryEvent event = new SentryEvent(error.safeException().orElse(null));
      event.setFingerprints(List.of(error.fingerprint()));
      event.setTransaction(error.method() + " " + error.route().orElse("(no route)"));
      event.setTag("errorId", error.errorId());
      Sentry.captureEvent(event);
    }
  }
}
