package dev.catchment.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.Problem;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link Problem#get}. */
class MemberValuesTest {

  static Stream<Object> values() {
    return Stream.of(
        " text ",
        true,
        (byte) 1,
        (short) -2,
        3,
        Long.MIN_VALUE,
        BigInteger.TEN.pow(40),
        0.1f,
        1e-7,
        new BigDecimal("12345678901234567890.12345678901234567890"),
        new BigDecimal("1E+3"),
        DayOfWeek.MONDAY,
        TimeUnit.DAYS,
        new UUID(1, 2),
        Instant.parse("2030-01-02T03:04:05.678Z"),
        LocalDate.of(2030, 1, 2),
        LocalTime.of(3, 4),
        LocalDateTime.of(2030, 1, 2, 3, 4),
        OffsetDateTime.parse("2030-01-02T03:04+01:00"),
        OffsetTime.parse("03:04+01:00"),
        ZonedDateTime.parse("2030-01-02T03:04+01:00[Europe/Rome]"),
        YearMonth.of(2030, 1),
        MonthDay.of(1, 2),
        Year.of(2030),
        Duration.ofMinutes(15),
        Period.ofDays(3),
        ZoneOffset.ofHours(2),
        ZoneId.of("Europe/Rome"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aValueComesBackAsItWasSentInJsonAndInXml(Object value) {
    Class<?> type =
        value instanceof ZoneId && !(value instanceof ZoneOffset) ? ZoneId.class : value.getClass();
    Problem sent = Problem.of(400).with("member", value);
    assertThat(sent.get("member", type).orElseThrow()).isEqualTo(value);
    for (String format : List.of("application/json", "application/xml")) {
      byte[] body =
          (byte[])
              Direct.with()
                  .send(new Abort(sent), new FakeRequest().with("Accept", format))
                  .reply()
                  .entity();
      Problem read = ProblemParser.parse(body, MediaType.valueOf(format), 400);
      assertThat((Object) read.get("member", type).orElse(null))
          .as(new String(body, UTF_8))
          .isEqualTo(value);
    }
  }

  static Stream<Arguments> misfits() {
    return Stream.of(
        Arguments.of(null, String.class),
        Arguments.of(new BigDecimal("1.5"), int.class),
        Arguments.of(1L << 31, Integer.class),
        Arguments.of("1e999999999", BigInteger.class),
        Arguments.of("1e-999999999", BigInteger.class),
        Arguments.of("1e999999999", long.class),
        Arguments.of("1e999", double.class),
        Arguments.of("1".repeat(1_000_000), BigDecimal.class),
        Arguments.of("yes", boolean.class),
        Arguments.of("monday", DayOfWeek.class),
        Arguments.of("2030-02-30", LocalDate.class),
        Arguments.of("no", UUID.class),
        Arguments.of(List.of("a"), String.class),
        Arguments.of("java.lang.String", Class.class));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("misfits")
  void aValueThatTheTypeCannotHoldIsEmpty(Object value, Class<?> type) {
    assertThat(Problem.of(400).with("member", value).get("member", type)).isEmpty();
  }

  @Test
  void aValueIsConvertedWhereNothingIsLost() {
    Problem problem =
        Problem.of(400)
            .with("count", new BigDecimal("2.0"))
            .with("spaced", "\n  7\n")
            .with("list", List.of(1));
    assertThat(problem.get("count", int.class)).contains(2);
    assertThat(problem.get("count", String.class)).contains("2.0");
    assertThat(problem.get("spaced", Long.class)).contains(7L);
    assertThat(problem.get("list", List.class)).contains(List.of(1));
    assertThat(problem.get("missing", int.class)).isEmpty();
  }
}
