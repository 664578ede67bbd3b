package dev.catchment.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.apps.common.Throwing;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static Settings parse(Map<?, ?>... sources) {
    return Settings.from(
        SettingsReader.merge(List.of(sources)),
        Optional.empty(),
        SettingsTest.class.getClassLoader());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "catchment.page.4xx|/e.html",
        "catchment.page.4XX|e.html",
        "CATCHMENT_PAGE_404| /e.html\r",
        "Catchment.Page.Default |\"/e.html\"",
        "\uFEFFcatchment.page.404|'e.html'\u00a0",
        "catchment.page.404|“/e.html”",
        "catchment.page.java.lang.RuntimeException|/e.html",
        "catchment.page.dev.catchment.apps.common.Throwing$Teapot|/e.html",
        "catchment.page.dev.catchment.apps.common.Throwing.Teapot|/e.html",
        "CATCHMENT_PAGE_DEV_CATCHMENT_APPS_COMMON_THROWING_TEAPOT|/e.html"
      })
  void everySpellingGivesTheSamePage(String key, String value) {
    Settings settings = parse(Map.of(key, value));
    assertThat(settings.pages().find(404, Throwing.make("teapot", null)).orElseThrow().target())
        .isEqualTo("/e.html");
    assertThat(settings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      catchment.debug                        | yes              | true or false
      catchment.debug                        | true # for now   | true or false
      catchment.pages-for                    | robots           | browsers or all
      catchment.challenge                    | realm=shop       | a challenge in ASCII
      catchment.bad-parameter-status         | 500              | a status from 400 to 499
      catchment.status.java.io.IOException   | 200              | a status from 400 to 599
      catchment.status.java.lang.String      | 400              | keyed by an exception class
      catchment.page.200                     | /e.html          | keyed by a status from 300 to 599
      catchment.page.404                     | https://a/e.html | a path in the WAR
      catchment.page.404                     | ../e.html        | a path in the WAR
      catchment.page.404                     | bean:            | a path in the WAR
      catchment.validation-status            | 409              | 400 or 422
      catchment.instance                     | uri              | path, id or none
      catchment.type-base                    | https://a.example | the start of a URI
      catchment.catalog                      | /                | a path under the API
      catchment.catalog                      | true             | a path under the API
      catchment.catalog                      | /a/../b          | a path under the API
      catchment.catalog                      | /{code}          | a path under the API
      catchment.catalog                      | https://a.example/p | a path under the API
      catchment.type-base                    | problems/        | the start of a URI
      catchment.type-base                    | /a b/            | the start of a URI
      catchment.type-base                    | /a%2             | the start of a URI
      catchment.request-id                   | X-Request-Id:    | the name of a header
      catchment.request-id                   | authorization    | the name of a header that holds no credentials
      catchment.log.404                      | loud             | error, warn, info, debug, trace or off
      catchment.log.200                      | off              | keyed by a status from 300 to 599
      catchment.log.java.lang.String         | off              | keyed by an exception class
      catchment.database.not-null            | five hundred     | a status from 400 to 599
      """)
  void aWrongValueNamesTheKeyTheValueAndWhatIsAllowed(String key, String value, String allowed) {
    assertThatThrownBy(() -> parse(Map.of(key, value)))
        .hasMessageStartingWith(
            "The setting " + key + " is '" + value + "', but must be " + allowed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      catchment.slient                      | Did you mean catchment.silent?
      CATCHMENT_PAGESFOR                    | Did you mean catchment.pages-for?
      catchment.pages.404                   | Did you mean catchment.page.404?
      catchment.database.uniqe              | Did you mean catchment.database.unique?
      catchment.status.IOException          | Name the class with its package.
      catchment.page.defualt                | Did you mean catchment.page.default?
      catchment.status.java.io.IOExcepton   | names the class java.io.IOExcepton, which was not found
      catchment.validation_state            | Did you mean catchment.validation-status?
      catchment.log.IOException             | Name the class with its package.
      catchment.log.level                   | After catchment.log. comes a status
      catchment.page.304                    | a 304 has no body
      """)
  void aSettingWithoutEffectIsAWarning(String key, String hint) {
    assertThat(parse(Map.of(key, "404")).warnings()).singleElement().asString().contains(key, hint);
  }

  @Test
  void theFirstSourceWithAValueDecides() {
    Settings settings =
        parse(
            Map.of("CATCHMENT_DEBUG", "TRUE", "catchment.challenge", " "),
            Map.of("catchment.debug", false, "catchment.challenge", "Basic realm=\"shop\""));
    assertThat(settings.debug()).isTrue();
    assertThat(settings.challenge()).isEqualTo("Basic realm=\"shop\"");
  }

  @Test
  void theNearestClassDecides() {
    Settings settings =
        parse(
            Map.of(
                "catchment.status.java.lang.Exception",
                501,
                "catchment.status.java.io.IOException",
                502));
    assertThat(
            Stream.of(new EOFException(), new IllegalStateException(), new AssertionError())
                .map(settings.statuses()::find))
        .containsExactly(Optional.of(502), Optional.of(501), Optional.empty());
  }

  @Test
  void theManualListsExactlyTheKeysThatAreRead() throws IOException {
    SettingsParser parser = new SettingsParser(new HashMap<>(), getClass().getClassLoader());
    parser.parse(Optional.empty());
    Stream<String> documented =
        Pattern.compile("(?m)^\\| `(catchment\\.[^`]+)`")
            .matcher(Files.readString(Path.of("docs/settings.md")))
            .results()
            .map(row -> row.group(1).replaceAll("<.*", ""));
    assertThat(documented.distinct()).containsExactlyInAnyOrderElementsOf(parser.keys());
  }

  @ParameterizedTest
  @CsvSource({
    "WARNING, WARNING",
    "warn, WARNING",
    "Info, INFO",
    "SEVERE, ERROR",
    "error, ERROR",
    "FINE, DEBUG",
    "debug, DEBUG",
    "finest, TRACE",
    "Off, OFF"
  })
  void aLevelHasItsUsualSpellings(String spelling, System.Logger.Level level) {
    assertThat(parse(Map.of("CATCHMENT_LOG_4XX", spelling)).logLevels().find(404, null))
        .hasValue(level);
  }
}
