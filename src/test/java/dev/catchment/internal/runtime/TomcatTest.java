package dev.catchment.internal.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.catchment.internal.failure.Failure;
import dev.catchment.support.Direct;
import dev.catchment.support.LogRecords;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.apache.tomcat.util.http.Parameters;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TomcatTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @ParameterizedTest
  @ValueSource(strings = {"password=secret100%", "a=secret&b=2&c=3"})
  void whatTheParserOfTomcat11RefusesKeepsItsStatusAndStaysOutOfTheLog(String form) {
    Parameters parser = new Parameters();
    parser.setLimit(2);
    byte[] bytes = form.getBytes(UTF_8);
    Throwable refused = catchThrowable(() -> parser.processParameters(bytes, 0, bytes.length));
    assertThat(refused).isInstanceOf(InvalidParameterException.class);

    Failure failure = Direct.with().decide(refused).failure();
    assertThat(failure.status()).isEqualTo(400);
    assertThat(log.with(failure.errorId()))
        .singleElement()
        .asString()
        .startsWith("FINE ")
        .doesNotContain("secret");
  }
}
