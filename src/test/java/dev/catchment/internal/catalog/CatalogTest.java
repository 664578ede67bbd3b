package dev.catchment.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Catchment;
import dev.catchment.HttpStatus;
import dev.catchment.internal.request.PathTemplate;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import dev.catchment.support.Manual;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {

  @RegisterExtension final LogRecords log = new LogRecords();

  @HttpStatus(value = 402, code = "a/b ü")
  public static class Odd extends Exception {}

  @Path("accounts")
  public static class Accounts {
    @Path("{id}")
    public Account account() {
      return new Account();
    }
  }

  public static class Account {
    @GET
    public String get() throws Odd {
      return "";
    }

    @Path("parent")
    public Account parent() {
      return this;
    }
  }

  private static Catchment.Builder on() {
    return Catchment.builder().property("catchment.catalog", "/problems");
  }

  @Test
  void itIsOffByDefault() throws Exception {
    try (InProcess app = new InProcess(new Accounts())) {
      app.call("problems").get().isProblem(404);
    }
  }

  @Test
  void withoutAScanItListsTheErrorsOfTheThrowsClausesAtAnyCode() throws Exception {
    try (InProcess app = new InProcess(on().build(), new Accounts())) {
      assertThat(app.call("problems").browser().get().body())
          .contains("href=\"./problems/a%2Fb%20%C3%BC\"");
      assertThat(app.call("problems/a/b%20%C3%BC").get().code()).isEqualTo("a/b ü");
    }
  }

  @Test
  void theBuiltInErrorsHaveTheStatusesOfTheManualOrOfTheSettings() throws Exception {
    List<String> manual =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (\\d{3})")
            .matcher(Manual.read(java.nio.file.Path.of("docs/codes.md")))
            .results()
            .map(row -> row.group(1) + " " + row.group(2))
            .toList();
    assertThat(listed(on())).hasSizeGreaterThan(30).containsExactlyInAnyOrderElementsOf(manual);
    assertThat(
            listed(
                on().property("catchment.database.unique", 422)
                    .property("catchment.database.check", 503)
                    .property("catchment.database.timeout", 500)))
        .contains("duplicate 422")
        .noneMatch(
            entry -> entry.startsWith("rejected-data") || entry.startsWith("storage-timeout"));
  }

  private static List<String> listed(Catchment.Builder builder) throws Exception {
    try (InProcess app = new InProcess(builder.build())) {
      return app
          .call("problems")
          .get()
          .json()
          .getJsonArray("problems")
          .getValuesAs(JsonObject.class)
          .stream()
          .map(entry -> entry.getString("code") + " " + entry.getInt("status"))
          .toList();
    }
  }

  @Path("/")
  public static class Root {
    @POST
    @Path("problems/{id}/solve")
    public String solve() {
      return "solved";
    }
  }

  @Test
  void itStaysOffWhereItWouldHideAMethodFurtherDown() throws Exception {
    try (InProcess app = new InProcess(on().build(), new Root())) {
      app.call("problems/1/solve").post("{}").is(200, "solved");
      assertThat(log.with("catchment.catalog is off"))
          .singleElement()
          .asString()
          .contains("/problems/{id}/solve");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      problems             | false | true
      /problems/           | false | true
      problems/a/b/c       | false | true
      {name}               | false | true
      {tenant}/orders      | false | true
      {any: .*}            | false | true
      /                    | true  | true
      {name: [a-z]+}       | true  | true
      /                    | false | false
      problem              | true  | false
      problems-solved      | true  | false
      orders/problems      | false | false
      {id: \\d+}           | true  | false
      {name}.json          | false | false
      """)
  void aTemplateReachesThePathIfItMatchesThatOrOneBelow(
      String template, boolean locator, boolean reaches) {
    assertThat(PathTemplate.of(template).matchesAtOrBelow("/problems", locator)).isEqualTo(reaches);
  }
}
