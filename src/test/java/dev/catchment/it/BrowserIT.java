package dev.catchment.it;

import static dev.catchment.servers.Capability.BROWSER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.catchment.demo.Demo;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Call;
import dev.catchment.support.Program;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The pages as they are sent, and in headless Chromium. Screenshots are left in target/screenshots.
 */
class BrowserIT extends Deploying {
  private static final String MARKUP =
      "<img src=x onerror=\"document.title='ran'\"><script>document.title='ran'</script>";

  @Deployment(name = "core", testable = false)
  static WebArchive builtIn() {
    return Apps.core();
  }

  @Deployment(name = "root", testable = false)
  static WebArchive debug() {
    return Apps.root();
  }

  @Deployment(name = "pages", testable = false)
  static WebArchive custom() {
    return Apps.pages();
  }

  @Deployment(name = "declared", testable = false)
  static WebArchive declared() {
    return Apps.declared();
  }

  static Stream<Arguments> pages() {
    return Stream.of(
        Arguments.of("built-in", "/core/api/throw/400", "<title>400 Bad Request</title>"),
        Arguments.of("debug", "/root/throw/runtime", "<title>500 Internal Server Error</title>"),
        Arguments.of("custom", "/pages/api/throw/409", "jsp ü 409"));
  }

  private static Call withMarkup(String path) {
    return call(path + "?text=" + URLEncoder.encode(MARKUP, UTF_8));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void markupFromARequestIsEscaped(String name, String path, String expected) {
    assertThat(withMarkup(path).browser().get().body())
        .as(name)
        .contains(expected, "img src=x onerror=")
        .doesNotContain("<img", "<script");
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Needs(BROWSER)
  void markupFromARequestIsShownAsText(
      String name, String path, String expected, @TempDir Path profile) throws Exception {
    assertThat(open(name, withMarkup(path), profile))
        .contains(expected, MARKUP.replace("<", "&lt;").replace(">", "&gt;"))
        .doesNotContain("<img", "<script", "<title>ran");
  }

  @Test
  @Needs(BROWSER)
  void theDemosCatalogListsItsErrorsAndShowsEach(@TempDir Path profile) throws Exception {
    assertThat(deploy(Wars.withoutTelemetryAndOpenApi(Demo.shop("browsed")))).isTrue();
    assertThat(open("catalog", call("/browsed/api/problems"), profile))
        .contains(
            "<title>All errors</title>",
            "<a href=\"./problems/insufficient-funds\">insufficient-funds</a>",
            "<td>Insufficient funds</td>",
            ">duplicate</a>");
    assertThat(open("catalog-entry", call("/browsed/api/problems/insufficient-funds"), profile))
        .contains(
            "<title>402 Insufficient funds</title>",
            "<dt>balance</dt>",
            "<dd>number</dd>",
            "\"required\": 1,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"problems", "problems/over-quota", "accounts/1/pay?fail=quota"})
  @Needs(BROWSER)
  void markupOfADeclaredErrorIsShownAsText(String path, @TempDir Path profile) throws Exception {
    assertThat(open("declared", call("/declared/api/" + path), profile))
        .contains("Over &lt;b&gt;quota&lt;/b&gt;")
        .doesNotContain("<b>", "<img", "<title>ran");
  }

  /** The page's document, once the browser has loaded it. */
  private static String open(String name, Call page, Path profile) throws Exception {
    assumeTrue(Program.CHROMIUM.isInstalled(), Program.CHROMIUM.advice());
    Path screenshot =
        Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png");
    List<String> command =
        new ArrayList<>(
            List.of(
                Program.CHROMIUM.path().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--accept-lang=en",
                "--user-data-dir=" + profile,
                "--window-size=1000,700",
                "--screenshot=" + screenshot.toAbsolutePath(),
                "--dump-dom"));
    if (Program.runsAsRoot()) {
      command.add("--no-sandbox");
    }
    command.add(page.uri().toString());
    Path dom = profile.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(dom);
  }
}
