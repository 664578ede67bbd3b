package dev.catchment.internal.declared;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.catchment.HttpStatus;
import dev.catchment.ProblemMember;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class MemberSchemasTest {

  public static class Bean {
    public static final int CONSTANT = 1;

    @JsonbProperty("first_name")
    public String first = "Ada";

    @JsonbTransient public String password = "secret";
    public transient int cache;
    public Bean next;

    @JsonbNumberFormat("0.00")
    public double getRate() {
      return 1;
    }

    public boolean isOpen() {
      return true;
    }

    public String describe() {
      return "secret";
    }
  }

  public record Box<T>(T content) {}

  @HttpStatus(400)
  static class Sample extends RuntimeException {
    @ProblemMember
    Bean bean() {
      return new Bean();
    }

    @ProblemMember
    Box<Long> box() {
      return new Box<>(1L);
    }

    @ProblemMember
    Object anything() {
      return List.of(1);
    }

    @ProblemMember
    Year year() {
      return Year.of(2030);
    }

    @ProblemMember
    int[][] grid() {
      return new int[][] {{1}};
    }

    @ProblemMember
    byte[] bytes() {
      return new byte[] {1};
    }

    @ProblemMember
    char letter() {
      return 'a';
    }

    @ProblemMember
    float ratio() {
      return 0.5f;
    }

    @ProblemMember
    BigInteger huge() {
      return BigInteger.TEN.pow(30);
    }

    @ProblemMember
    URI link() {
      return URI.create("/a");
    }

    @ProblemMember
    Locale locale() {
      return Locale.GERMANY;
    }

    @ProblemMember
    Date date() {
      return Date.from(Instant.EPOCH);
    }

    @ProblemMember
    OptionalInt count() {
      return OptionalInt.of(1);
    }

    @ProblemMember
    DayOfWeek day() {
      return DayOfWeek.MONDAY;
    }

    @ProblemMember
    OffsetDateTime at() {
      return OffsetDateTime.parse("2030-01-02T03:04+01:00");
    }

    @ProblemMember
    LocalDateTime local() {
      return LocalDateTime.parse("2030-01-02T03:04");
    }

    @ProblemMember
    ZonedDateTime zoned() {
      return at().atZoneSameInstant(ZoneId.of("Europe/Rome"));
    }

    @ProblemMember
    ZoneId zone() {
      return ZoneId.of("Europe/Rome");
    }

    @ProblemMember
    Period period() {
      return Period.ofDays(1);
    }

    @ProblemMember
    YearMonth month() {
      return YearMonth.of(2030, 1);
    }

    @ProblemMember
    MonthDay birthday() {
      return MonthDay.of(1, 2);
    }
  }

  private static final Map<String, Map<String, Object>> SCHEMAS =
      MemberSchemas.of(DeclaredError.of(Sample.class, Assertions::fail));

  @Test
  void aBeanHasThePropertiesWhoseFormIsCertain() {
    assertThat(SCHEMAS.get("bean"))
        .hasToString(
            "{type=object, properties={first_name={type=string}, next={}, open={type=boolean}}}");
    assertThat(SCHEMAS.get("box"))
        .hasToString("{type=object, properties={content={type=integer, format=int64}}}");
    assertThat(SCHEMAS.get("anything")).isEmpty();
  }

  @Test
  void whatIsSentValidatesAgainstItsSchema() {
    String reply = Direct.text(Direct.with().send(new Sample(), new FakeRequest()).reply());
    String schema =
        dev.catchment.internal.render.Json.write(
            Map.of("properties", SCHEMAS, "required", List.copyOf(SCHEMAS.keySet())));
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(
                    schema, SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build())
                .validate(reply, InputFormat.JSON))
        .as(reply)
        .isEmpty();
  }
}
