package dev.catchment.it;

import static dev.catchment.servers.Capability.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.variants.Catalogs;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import jakarta.json.JsonObject;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The catalog of errors, which is a resource among the application's. */
class CatalogIT extends Deploying {

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.declared();
  }

  private static Call catalog(String path) {
    assume(CATALOG);
    return call("/declared/api/problems" + path);
  }

  @Test
  void itListsTheDeclaredErrorsAndThenTheBuiltInOnes() {
    Answer answer = catalog("").get();
    assertThat(answer.type()).startsWith("application/json");
    assertThat(answer.header("Vary")).contains("Accept");
    assertThat(answer.json().getJsonArray("problems").getValuesAs(JsonObject.class))
        .extracting(entry -> entry.getInt("status") + " " + entry.getString("code"))
        .startsWith(
            "402 card-expired",
            "402 insufficient-funds",
            "409 locked",
            "409 over-quota",
            "423 locked-for-good",
            "451 broken-members",
            "503 bank-closed",
            "400 bad-parameter")
        .contains("422 validation-failed", "409 duplicate", "500 internal-error");
    assertThat(
            answer.body()
                + catalog("").browser().get().body()
                + catalog("/over-quota").browser().get().body())
        .doesNotContain(
            "dev.catchment", "java.", "OverQuota", "Limit", "Tier", "BigDecimal", "secret");
  }

  @Test
  void aProblemsTypeLeadsToItsEntry() {
    String type = DeclaredIT.pay("funds").get().json().getString("type");
    JsonObject entry = catalog(type.replace("https://shop.example/api/problems", "")).get().json();
    assertThat(entry.getInt("status") + " " + entry.getString("title"))
        .isEqualTo("402 Insufficient funds");
    assertThat(entry.get("members"))
        .hasToString(
            "{\"balance\":{\"type\":\"number\"},\"required\":{\"type\":\"integer\",\"format\":\"int32\"}}");
    assertThat(entry.getJsonObject("example"))
        .containsOnlyKeys("type", "title", "status", "code", "balance", "required", "errorId");
    assertThat(entry.getJsonObject("example").getString("type")).isEqualTo(type);
  }

  @Test
  void aHiddenErrorShowsNoMembersAndAnEntryIsTranslated() {
    JsonObject entry = catalog("/bank-closed").header("Accept-Language", "de").get().json();
    assertThat(entry.getString("title")).isEqualTo("Bank geschlossen");
    assertThat(entry.getJsonObject("members")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', /problems/card-expired",
    "/, /problems/card-expired",
    "/locked, /problems",
    "/locked/, /problems"
  })
  void theFirstLinkOfAPageLeadsOn(String from, String to) {
    Answer page = catalog(from).browser().get();
    assertThat(page.type()).startsWith("text/html");
    String link = page.body().replaceFirst("(?s).*?<a href=\"([^\"]+)\".*", "$1");
    assertThat(catalog(from).uri().resolve(link).getPath()).isEqualTo("/declared/api" + to);
  }

  @Test
  void anUnknownCodeIsA404AndAnotherMethodA405() {
    assertThat(catalog("/nothing").get().isProblem(404).code()).isEqualTo("not-found");
    assertThat(catalog("").post("{}").isProblem(405).header("Allow")).contains("GET");
    assertThat(catalog("").send("HEAD", null).status()).isEqualTo(200);
  }

  @Test
  void theApplicationsFiltersAndItsSecurityAfterMatchingApply() {
    assertThat(catalog("").get().header("X-Guard")).isEqualTo("seen");
    catalog("/locked")
        .header("X-Stranger", "yes")
        .get()
        .isProblem(401, "'detail':'Log in for problems/locked'");
  }

  @Test
  @Needs(CATALOG)
  void theBuilderTurnsItOnToo() throws IOException {
    assertThat(deploy(war("catalog-by-builder", Catalogs.ByBuilder.class))).isTrue();
    assertThat(call("/catalog-by-builder/api/docs/errors/duplicate").get().json().getInt("status"))
        .isEqualTo(409);
  }

  @Test
  void itStaysOffWithAWarningOnlyOnARuntimeThatCannotAddIt() {
    assertThat(call("/declared/api/problems").get().status()).isEqualTo(has(CATALOG) ? 200 : 404);
    assertThat(
            ServerLog.whole().entries().stream()
                .anyMatch(entry -> entry.text().contains("cannot add a resource to this runtime")))
        .isEqualTo(!has(CATALOG));
  }

  @Test
  @Needs(CATALOG)
  void itStaysOffWithAWarningWhereItWouldHideAResource() throws IOException {
    WebArchive war = war("catalog-hiding", Api.class, Catalogs.Shelves.class, Catalogs.Shelf.class);
    assertThat(deploy(Wars.configured(war, "catchment.catalog=/problems"))).isTrue();
    call("/catalog-hiding/api/problems").get().is(200, "shelf problems");
    assertThat(log.with("catchment.catalog is off").get(0).text())
        .contains("/problems would hide the application's resource at /{name}");
  }
}
