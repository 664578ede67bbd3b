package dev.catchment.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import java.net.URLEncoder;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Database failures that do not come through the server's own pool and persistence provider. */
class DataLibrariesIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() throws ClassNotFoundException {
    WebArchive war = Apps.named("libraries").addClass(Api.class);
    for (String type :
        List.of(
            "org.h2.Driver",
            "org.apache.tomcat.jdbc.pool.DataSource",
            "org.apache.juli.logging.Log",
            "org.apache.commons.dbcp2.BasicDataSource",
            "org.apache.commons.pool2.ObjectPool",
            "org.apache.commons.logging.Log",
            "org.springframework.jdbc.core.JdbcTemplate",
            "org.springframework.dao.DataAccessException",
            "org.springframework.beans.BeansException",
            "org.springframework.util.Assert")) {
      war.addAsLibrary(Wars.jarOf(Class.forName(type, false, Apps.class.getClassLoader())));
    }
    return war;
  }

  private static Answer get(String path) {
    return call("/libraries/api/" + path).get();
  }

  @ParameterizedTest
  @CsvSource({
    "pool/tomcat,               503, storage-unavailable, Pool empty",
    "pool/dbcp,                 503, storage-unavailable, Timeout waiting for idle object",
    "spring/0,                  404, record-not-found,    EmptyResultDataAccessException",
    "spring/2,                  500, internal-error,      IncorrectResultSizeDataAccessException",
    "spring/stale?text=secret,  409, stale-update,        OptimisticLockingFailureException",
    "made/UNIQUE,               409, duplicate,           constraint tag_name",
    "made/NOT_FOUND,            404, record-not-found,    database not-found",
    "made/TIMEOUT,              503, storage-timeout,     database timeout",
    "closing?text=A-1,          500, internal-error,      No price for A-1"
  })
  void aFailureWithoutAStateGoesByItsClass(String path, int status, String code, String logged) {
    Answer answer = get(path);
    assertThat(answer.isProblem(status).code()).isEqualTo(code);
    assertThat(log.recordOf(answer).text()).contains(logged).doesNotContain("secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      storage-unavailable | 54000/0     | ERROR: database is not accepting commands to avoid wraparound data loss
      invalid-data        | 54000/0     | ERROR: index row size 3000 exceeds btree version 4 maximum 2704
      invalid-data        | 22P02/0     | ERROR: database is not accepting commands
      storage-unavailable | 08P01/0     | FATAL: query_wait_timeout
      storage-unavailable | 08P01/0     | FATAL: no more connections allowed (max_client_conn)
      internal-error      | 08P01/0     | ERROR: bind message supplies 1 parameters, but "query_wait_timeout" requires 2
      storage-timeout     | HY008/0     | The query has timed out.
      storage-timeout     | ZZ000/0     | A driver that Catchment does not know
      storage-unavailable | S0001/40197 | The service has encountered an error
      storage-unavailable | S0001/49918 | Cannot process request
      duplicate           | 40000/2091  | ORA-02091: transaction rolled back~ORA-00001: unique constraint (SHOP.A) violated
      broken-reference    | 40000/2091  | ORA-02091: transaction rolled back~ORA-02291: integrity constraint (SHOP.A) violated
      rejected-data       | 40000/2091  | ORA-02091: transaction rolled back~ORA-02290: check constraint (SHOP.A) violated
      storage-contention  | 40000/2091  | ORA-02091: transaction rolled back
      storage-unavailable | 63000/3135  | ORA-03135: connection lost contact
      storage-unavailable | 66000/12537 | ORA-12537: TNS:connection closed
      """)
  void aReplayedFailureHasItsKind(String code, String cell, String message) {
    String text = URLEncoder.encode(message.replace('~', '\n'), UTF_8);
    assertThat(get("replay/" + cell + "?text=" + text).code()).isEqualTo(code);
  }

  @Test
  void theRecordHasTheRealNameOfAConstraintOrNone() {
    assertThat(log.recordOf(get("unique?column=constraint+by_index_1_name+unique")).text())
        .contains("constraint by_index_1_name,");
    assertThat(log.recordOf(get("unique?column=unique")).text())
        .doesNotContain("constraint constraint,");
    // As H2 words it up to 2.3, where only the index is named.
    String older =
        "Unique index or primary key violation: \"PUBLIC.CONSTRAINT_INDEX_5 ON PUBLIC.TAG(NAME)\"";
    assertThat(
            log.recordOf(get("replay/23505/23505?text=" + URLEncoder.encode(older, UTF_8))).text())
        .doesNotContain(", constraint ");
  }
}
