package dev.catchment.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.LogRecords;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * However the file was saved, the result is that of the clean file. {@code SavedSettingsIT} has the
 * cases in which the server's own reading of the file matters.
 */
class SavedSettingsTest {
  private static final String DEBUG = "catchment.debug=true\n";
  private static final String OFF = "%prod.catchment.debug=false\n";
  private static final String PROD = "mp.config.profile=prod\n";
  private static final String PAGE = "catchment.page.404=/introuvé.html\n";
  private static final String CLEAN = DEBUG + OFF + PROD + PAGE;

  @RegisterExtension final LogRecords log = new LogRecords();
  @TempDir Path folder;

  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of("clean", "UTF-8", CLEAN),
        Arguments.of("mark-debug", "UTF-8", "\uFEFF" + CLEAN),
        Arguments.of("mark-off", "UTF-8", "\uFEFF" + OFF + DEBUG + PROD + PAGE),
        Arguments.of("mark-profile", "UTF-8", "\uFEFF" + PROD + DEBUG + OFF + PAGE),
        Arguments.of("latin", "ISO-8859-1", CLEAN),
        Arguments.of("windows", "windows-1252", "catchment.debug=“false”\n" + PAGE),
        Arguments.of("inner-space", "UTF-8", CLEAN + "catchment.challenge=Basic\u00a0realm=shop"),
        Arguments.of("two-spellings", "UTF-8", DEBUG + "CATCHMENT_DEBUG=false\n" + PAGE),
        Arguments.of(
            "wide", "UTF-16LE", "\uFEFF" + CLEAN.replace("=", " = ").replace("\n", "\r\n")),
        Arguments.of("wide-unmarked", "UTF-16BE", CLEAN),
        Arguments.of(
            "case",
            "UTF-8",
            "Catchment.Debug=True\n%PROD.catchment.debug=FALSE\nMP.Config.Profile=Prod\n" + PAGE),
        Arguments.of("period", "UTF-8", CLEAN.replace("=prod", "=prod.")),
        Arguments.of(
            "twice",
            "UTF-8",
            "\uFEFFcatchment.page.404=/old.html\n" + CLEAN + "Catchment.Page.404=/other.html"),
        Arguments.of("spaces", "UTF-8", CLEAN.replace("=", "\u00a0=\u00a0").replace("\n", " \t\n")),
        Arguments.of(
            "comment", "UTF-8", DEBUG + OFF + "mp.config.profile=\"prod\" # not dev\n" + PAGE),
        Arguments.of(
            "expression",
            "UTF-8",
            "\uFEFFstage=prod\nmp.config.profile=${stage}\n"
                + DEBUG
                + OFF
                + "name=introuvé\ncatchment.page.404=/${name}.html"));
  }

  private void save(String name, String charset, String text) throws IOException {
    Path meta = Files.createDirectories(folder.resolve("META-INF"));
    Files.writeString(meta.resolve(name + ".properties"), text, Charset.forName(charset));
  }

  private Settings read(String charset, String text) throws IOException {
    save("microprofile-config", charset, text);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return Settings.from(SettingsReader.read(loader, List.of()), Optional.empty(), loader);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void debugStaysOffAndThePageIsFound(String name, String charset, String text) throws IOException {
    Settings settings = read(charset, text);
    assertThat(settings.debug()).isFalse();
    assertThat(settings.pages().find(404, null).map(Pages.Page::target)).contains("/introuvé.html");
    assertThat(settings.warnings()).isEmpty();
  }

  @Test
  void aProfileBehindAByteOrderMarkHasItsFile() throws IOException {
    save("microprofile-config-prod", "UTF-8", "catchment.debug=false");
    assertThat(read("UTF-8", "\uFEFF" + PROD + DEBUG).debug()).isFalse();
  }

  @Test
  void anotherProfileLeavesDebugOn() throws IOException {
    assertThat(read("UTF-16", DEBUG + OFF + "mp.config.profile=dev").debug()).isTrue();
  }

  @Test
  void aFileInAnotherEncodingGetsAWarningThatNamesTheRemedy() throws IOException {
    assertThat(read("UTF-32LE", "\uFEFF" + DEBUG).debug()).isFalse();
    assertThat(log.with("microprofile-config.properties"))
        .singleElement()
        .asString()
        .contains("Save the file as UTF-8");
  }
}
