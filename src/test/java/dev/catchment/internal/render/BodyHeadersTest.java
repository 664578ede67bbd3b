package dev.catchment.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyHeadersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      404 | Cache-Control       | private, no-cache                 | private, no-cache
      404 | Cache-Control       | no-store, max-age=60              | no-store, max-age=60
      404 | Cache-Control       | max-age=0,must-revalidate         | max-age=0,must-revalidate
      404 | cache-control       | Public, MAX-AGE=60, no-transform  | no-transform
      500 | CDN-Cache-Control   | s-maxage=60, stale-if-error=5     |
      301 | Cache-Control       | max-age=60                        | max-age=60
      404 | Expires             | 0                                 | 0
      404 | Expires             | Thu, 01 Jan 1970 00:00:00 GMT     | Thu, 01 Jan 1970 00:00:00 GMT
      404 | Expires             | Fri, 01 Jan 2100 00:00:00 GMT     |
      404 | ETag                | "v1"                              |
      200 | ETag                | "v1"                              |
      304 | ETag                | "v1"                              | "v1"
      302 | Content-Disposition | attachment                        |
      416 | Content-Range       | bytes */5                         | bytes */5
      500 | Content-Range       | bytes 0-1/5                       |
      500 | Accept-Ranges       | bytes                             | bytes
      """)
  void onlyWhatDescribesTheBodyOrAllowsCachingAnErrorGoes(
      int status, String name, String value, String left) {
    assertThat(BodyHeaders.keep(name, List.of(value), status))
        .isEqualTo(Stream.ofNullable(left).toList());
  }
}
