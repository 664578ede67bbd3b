package dev.catchment.internal.body;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.catchment.apps.fields.Player;
import dev.catchment.apps.fields.Team;
import dev.catchment.internal.input.ErrorLocation;
import dev.catchment.internal.input.Yasson;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.text.Pointers;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.SampleOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SentValuesTest {

  private final SampleOrder order = new SampleOrder();
  private final FakeRequest request = new FakeRequest().with("Content-Type", "application/json");

  private SentValues read(Object body) {
    request.body = body;
    return new SentValues(
        request,
        new ApplicationCode(getClass().getClassLoader()),
        new BodyMembers.Memory(new Yasson()));
  }

  private String trace(Object body, Object value, String name) {
    return read(body)
        .trace(value, Object.class, name)
        .map(found -> Pointers.of(found.path()))
        .orElse("none");
  }

  private static String copyOf(String text) {
    return String.valueOf(text.toCharArray());
  }

  @Test
  void theSameObjectIsFoundUnderAnyName() {
    order.note = copyOf("equal");
    order.code = copyOf("equal");
    order.total = 100_000L;
    order.price = new BigDecimal("-5");
    order.coupon = Optional.of("c");
    order.tags = List.of("a", "b");
    assertThat(
            Stream.of(order.code, order.total, order.price, "c", "b")
                .map(value -> trace(order, value, "other")))
        .containsExactly("#/code", "#/total", "#/price", "#/coupon", "#/tags/1");
  }

  @Test
  void anEqualValueNeedsTheName() {
    order.note = "text";
    order.tags = List.of("a", "b");
    assertThat(trace(order, copyOf("text"), "note")).isEqualTo("#/note");
    assertThat(trace(order, copyOf("text"), "code")).isEqualTo("none");
    assertThat(trace(order, "another", "note")).isEqualTo("none");
    assertThat(trace(order, new ArrayList<>(order.tags), "tags")).isEqualTo("#/tags");
  }

  @Test
  void aSharedValueNeedsTheNameAlthoughItIsTheSameObject() {
    order.count = 5;
    order.unit = TimeUnit.DAYS;
    order.note = "";
    order.price = BigDecimal.ZERO;
    order.tags = List.of();
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "count",
                5,
                "unit",
                TimeUnit.DAYS,
                "note",
                "",
                "price",
                BigDecimal.ZERO,
                "tags",
                List.of()));
    values.put("code", null);
    values.forEach(
        (name, value) -> {
          assertThat(trace(order, value, name)).isEqualTo("#/" + name);
          assertThat(trace(order, value, "other")).isEqualTo("none");
        });
  }

  @Test
  void aMapsValueEqualsWhatItWasConvertedTo() {
    Map<String, Object> patch =
        Map.of("unit", "DAYS", "max_weight", new BigDecimal("-5"), "day", "2030-01-31");
    assertThat(trace(patch, TimeUnit.DAYS, "unit")).isEqualTo("#/unit");
    assertThat(trace(patch, -5.0, "maxweight")).isEqualTo("#/max_weight");
    assertThat(trace(patch, LocalDate.of(2030, 1, 31), "day")).isEqualTo("#/day");
    assertThat(trace(patch, null, "absent")).isEqualTo("none");
  }

  @Test
  void twoMembersThatFitAreNoEvidence() {
    order.parts = List.of(new SampleOrder(), order);
    assertThat(trace(order, null, "note")).isEqualTo("none");
    order.note = order.code = "same";
    assertThat(trace(order, "same", "other")).isEqualTo("none");
  }

  @Test
  void aFormHasNoPointers() {
    request.with("Content-Type", "application/x-www-form-urlencoded");
    assertThat(trace(Map.of("note", List.of("text")), "text", "note")).isEqualTo("none");
  }

  @Test
  void aLibrarysTreeIsNotTakenForTheBodysMembers() throws Exception {
    request.resource = ResourceMethod.of(getClass(), getClass().getMethod("toString"));
    JsonNode tree = new ObjectMapper().readTree("{\"note\":\"text\"}");
    assertThat(trace(tree, tree.get("note").asText(), "note")).isEqualTo("none");
  }

  @Test
  void aBodyThatIsTooLargeToSearchIsNoEvidence() {
    order.note = "text";
    order.tags = Collections.nCopies(MemberIndex.MAX_MEMBERS, "");
    assertThat(trace(order, "text", "note")).isEqualTo("none");
  }

  @Test
  void onlyWhatTheJdkDoesNotShareHasAnIdentity() {
    Map<String, Object> body =
        Map.of(
            "amount",
            new BigDecimal("9.99"),
            "from",
            LocalTime.parse("18:00"),
            "extras",
            Map.of(),
            "pause",
            Duration.ZERO);
    assertThat(trace(body, body.get("amount"), "price")).isEqualTo("#/amount");
    assertThat(
            Stream.of(LocalTime.of(18, 0), Map.of(), Duration.ZERO)
                .map(madeUp -> trace(body, madeUp, "other")))
        .containsOnly("none");
  }

  @Test
  void aMemberOfARelatedObjectIsNotTheEntitysOwn() {
    Map<String, Object> team = Collections.singletonMap("lastName", null);
    assertThat(read(Map.of("team", team)).trace(null, Player.class, "lastName")).isEmpty();
    assertThat(read(Map.of("team", team)).trace(null, Team.class, "lastName")).isPresent();
    assertThat(read(Map.of("data", team)).trace(null, Player.class, "lastName")).isPresent();
  }

  @Test
  void whatAReferencedEntityHoldsWasNotSent() {
    order.parent = new SampleOrder();
    order.parent.code = "id";
    order.parent.tags = List.of("stored");
    assertThat(trace(order, "id", "other")).isEqualTo("#/parent/code");
    assertThat(trace(order, "stored", "other")).isEqualTo("none");
  }

  @Test
  void aReferenceToTheSameClassIsAnotherObject() {
    order.parent = new SampleOrder();
    assertThat(read(order).trace(null, SampleOrder.class, "note"))
        .contains(ErrorLocation.about(List.of("note")));
  }
}
