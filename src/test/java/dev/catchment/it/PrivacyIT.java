package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.ENTITY_PARTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.Eventually;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No record of Catchment's, no safe exception and no text of a reply has a value that was rejected.
 * The logger is at DEBUG.
 */
class PrivacyIT extends WithBothReaders {
  private static final List<String> BODIES =
      List.of(
          "bodies {'count':'%s'}",
          "bodies {'price':'%s'}",
          "bodies {'date':'%s'}",
          "bodies {'uuid':'%s'}",
          "bodies {'uri':'^ %s'}",
          "bodies {'unit':'%s'}",
          "bodies {'counts':{'%1$s':'%1$s'}}",
          "bodies {'list':'%s'}",
          "bodies {'%1$s':1,'count':[]}",
          "bodies {'count':%s}",
          "bodies {'count':1 '%s'}",
          "bodies {'setter':'%1$s','list':[{'setter':'state:%1$s'}]}",
          "trips {'seats':'%s'}",
          "trips {'seat':'%s'}",
          "trips {'meal':'%s'}",
          "trips {'leaves':'%s'}",
          "trips {'stops':[1,'%s']}",
          "trips {'byNumber':{'%s':'a'}}",
          "trips '%s'",
          "trips/times {'days':['%s']}",
          "trips/strict {'%s':1,'seats':[]}",
          "bodies/abstract {'text':'%s'}",
          "violations/body {'password':'%s'}",
          "violations/member {'address':{'post_code':'%s'}}",
          "violations/map {'others':{'%1$s':{'post_code':'%1$s'}}}",
          "violations/each [{'post_code':'%s'}]",
          "violations/copy {'password':'%s'}",
          "violations/argument {'password':'%s'}",
          "violations/built {'password':'%s'}",
          "violations/result {'password':'%s'}",
          "violations/transient {'name':'%s'}",
          "violations/own-parse {'password':'%s'}");

  private static List<Function<String, Answer>> requests() {
    List<Function<String, Answer>> requests = new ArrayList<>();
    for (Place place :
        Place.all().stream().filter(place -> has(ENTITY_PARTS) || !place.isPart()).toList()) {
      for (String kind :
          List.of(
              "argument",
              "number",
              "date",
              "old-date",
              "uri",
              "violation",
              "required",
              "quoting",
              "outage",
              "outage-argument")) {
        requests.add(marker -> place.send(kind + ":" + marker));
      }
    }
    for (String api : List.of("/blame/api/", "/blame-jackson/api/")) {
      for (String body : BODIES) {
        String[] parts = body.split(" ", 2);
        requests.add(marker -> call(api + parts[0]).post(parts[1].formatted(marker)));
      }
      requests.add(marker -> Place.part(api + "bodies/parts", "application/json", "{" + marker));
      requests.add(marker -> Place.part(api + "bodies/parts", "text/" + marker, "{}"));
    }
    String api = "/blame/api/";
    for (String path :
        List.of(
            "violations/users/%s",
            "violations/users/a?q=%s", "violations/items/%s", "nowhere?q=%s", "nowhere;m=%s")) {
      requests.add(marker -> call(api + path.formatted(marker)).get());
    }
    for (String name : List.of("int", "ints", "unit")) {
      requests.add(marker -> Place.form(call(api + "parameters/all/1?" + name + "=" + marker), ""));
    }
    for (String name : List.of("long", "price", "id", "seat", "meal", "day", "time", "ticket")) {
      requests.add(marker -> Place.form(call(api + "trips/find/1?" + name + "=" + marker), ""));
    }
    for (String xml : List.of("<%s></note>", "<note>&%s</note>", "<note %s></note>")) {
      requests.add(
          marker ->
              call(api + "bodies/xml")
                  .header("Content-Type", "application/xml")
                  .send("POST", xml.formatted(marker)));
    }
    requests.add(
        marker ->
            call(api + "bodies").header("Content-Type", "text/" + marker).send("POST", marker));
    requests.add(
        marker -> call(api + "bodies").header("Content-Type", marker + ";;=").send("POST", marker));
    requests.add(marker -> call(api + "limits/rejected").accept("a/b;q=" + marker).get());
    return requests;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void aMarkerInAnyInputIsInNoRecord(long seed) {
    Random random = new Random(seed);
    List<Function<String, Answer>> requests = requests();
    Collections.shuffle(requests, random);
    Set<String> ids = new HashSet<>();
    List<Call> observers =
        has(CDI)
            ? List.of(
                call("/blame/api/safe-exceptions"), call("/blame-jackson/api/safe-exceptions"))
            : List.of();
    observers.forEach(observer -> observer.post("").is(204, ""));
    for (Function<String, Answer> request : requests) {
      String padding = "x".repeat(random.nextInt(3) == 0 ? random.nextInt(400) : 0);
      Answer answer = request.apply(padding + "MARKER" + random.nextInt(1000) + padding);
      assertThat(answer.status()).as(answer.body()).isGreaterThanOrEqualTo(400);
      // The path, the names that lead to a value, and one constraint's own message have it on
      // purpose.
      assertThat(
              answer.body().replaceAll("\"(instance|pointer)\":\"[^\"]*\"|\\w+ is too long", "")
                  + answer.headers().map())
          .doesNotContainIgnoringCase("MARKER");
      ids.add(answer.errorId());
    }
    List<String> records =
        Eventually.get(
            "a record for each request",
            () ->
                log.entries().stream()
                    .filter(
                        entry -> entry.isCatchments() && !entry.text().contains("Catchment is on"))
                    .map(ServerLog.Entry::text)
                    .toList(),
            found -> found.size() >= ids.size());
    assertThat(records)
        .filteredOn(text -> text.toUpperCase(Locale.ROOT).contains("MARKER"))
        .isEmpty();
    assertThat(
            records.stream().map(text -> text.replaceFirst("(?s).*?errorId=([0-9a-f-]+).*", "$1")))
        .containsExactlyInAnyOrderElementsOf(ids);
    log.hasOnlyWhereTheManualSays("MARKER");
    for (Call observer : observers) {
      assertThat(observer.get().body()).contains("[withheld]").doesNotContainIgnoringCase("MARKER");
    }
  }

  @Test
  void theApplicationsOwnWordsAndTheRealClassesStay() {
    Answer answer = call("/blame/api/violations/built").post("{'password':'secret!'}");
    assertThat(log.recordOf(answer.isProblem(500)).text())
        .contains("IllegalStateException: Cannot ship: [withheld]")
        .doesNotContain("secret");
  }
}
