package dev.catchment.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.ErrorDetail;
import dev.catchment.support.Direct;
import dev.catchment.support.LogRecords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slf4j.MDC;

/** With the libraries on this JVM's class path. OperatorsIT has the servers' own. */
class RecordFieldsTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @Test
  void aRecordHasTheFieldsAndTheThreadKeepsItsOwn() {
    Logger logger = Logger.getLogger("dev.catchment");
    Direct core = Direct.with();
    List<Map<String, String>> seen = new ArrayList<>();
    logger.setFilter(
        record -> seen.addAll(List.of(MDC.getCopyOfContextMap(), ThreadContext.getContext())));
    MDC.put("status", "mine");
    try {
      ErrorDetail error = core.decide(new IllegalStateException()).failure();
      Map<String, String> fields =
          Map.of(
              "errorId",
              error.errorId(),
              "status",
              "500",
              "code",
              "internal-error",
              "fingerprint",
              error.fingerprint());
      assertThat(seen).containsExactly(fields, fields);
      assertThat(MDC.getCopyOfContextMap()).isEqualTo(Map.of("status", "mine"));
      assertThat(ThreadContext.getContext()).isEmpty();
    } finally {
      logger.setFilter(null);
      MDC.clear();
    }
  }
}
