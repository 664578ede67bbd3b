package dev.catchment.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.blame.Trips;
import dev.catchment.support.InProcess;
import jakarta.json.JsonValue;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.lang.reflect.Field;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Yasson is the oracle: each kind of value in each kind of member is blamed only if Yasson refuses
 * it.
 */
class YassonWalkTest {
  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "0",
          "1.5",
          "300",
          "'1'",
          "''",
          "'x'",
          "'WINDOW'",
          "'2026-12-24'",
          "'24/12/2026'",
          "'2026-12-24T10:00:00Z'",
          "[]",
          "[1]",
          "['x']",
          "[null]",
          "[{}]",
          "[[1]]",
          "['2026-12-24']",
          "['24/12/2026']",
          "{}",
          "{'a':1}",
          "{'a':'x'}",
          "{'a':{}}",
          "{'a':null}",
          "{'a':'2026-12-24'}",
          "{'a':'24/12/2026'}",
          "[{'key':1,'value':'x'}]",
          "{'@type':'bus','line':1}");

  private static InProcess app;

  @JsonbTypeAdapter(ByText.class)
  public static class Money {}

  public static class ByText implements JsonbAdapter<Money, String> {
    @Override
    public String adaptToJson(Money money) {
      return "";
    }

    @Override
    public Money adaptFromJson(String text) {
      return new Money();
    }
  }

  @JsonbTypeInfo(@JsonbSubtype(alias = "bus", type = Bus.class))
  public interface Vehicle {}

  public static class Bus implements Vehicle {
    public int line;
  }

  public static class Everything extends Trips.Trip {
    public Money money;
    public Money[] moneys;
    public List<Money> moneyList;
    public Map<String, Money> moneyMap;
    public Optional<Money> maybeMoney;
    public Vehicle vehicle;
    public Object anything;
    public JsonValue json;
    public byte[] bytes;
    public char letter;
    public byte small;
    public Number number;
    public AtomicInteger jdkBean;
    public OptionalInt maybeInt;
    public Optional<LocalDate> maybeDay;
    public Calendar calendar;
    public Instant instant;

    @JsonbDateFormat("dd/MM/yyyy")
    public LocalDate day;

    public List<LocalDate> dayList;

    public LocalDate[] days;

    public Map<String, LocalDate> dayMap;

    @JsonbDateFormat(JsonbDateFormat.TIME_IN_MILLIS)
    public Instant millis;

    public int last;
  }

  @Path("everything")
  public static class Resource {
    @POST
    @Consumes("application/json")
    public String take(Everything body) {
      return "last " + body.last;
    }
  }

  @BeforeAll
  static void start() throws Exception {
    app = new InProcess(new Resource());
    app.call("everything").post("{}").is(200, "last 0");
  }

  @AfterAll
  static void stop() throws Exception {
    app.close();
  }

  static Stream<String> members() {
    return Stream.of(Everything.class.getFields())
        .map(Field::getName)
        .filter(name -> !name.equals("last"));
  }

  @ParameterizedTest
  @MethodSource("members")
  void aValueThatIsReadIsNotBlamedForALaterOne(String member) {
    List<String> blamed = new ArrayList<>();
    int read = 0;
    for (String value : VALUES) {
      String start = "{'" + member + "':" + value + ",'last':";
      if (app.call("everything").post(start + "7}").body().equals("last 7")) {
        read++;
        String error = app.call("everything").post(start + "'x'}").onlyError();
        if (!error.equals("#/last wrong-type must be a whole number")) {
          blamed.add(value + ": " + error);
        }
      }
    }
    assertThat(read).isPositive();
    assertThat(blamed).isEmpty();
  }

  @Test
  void anArrayThatIsToleratedIsNotBlamedForASettersRefusal() {
    assertThat(app.call("everything").post("{'legs':[],'pets':-1}").onlyError())
        .startsWith("#/pets ");
    assertThat(app.call("everything").post("{'legs':[1],'pets':1}").onlyError())
        .isEqualTo("#/legs wrong-type must be an object");
  }
}
