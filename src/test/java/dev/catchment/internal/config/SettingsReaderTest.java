package dev.catchment.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Without MicroProfile Config, of which the class path has only the API. */
class SettingsReaderTest {
  @TempDir Path folder;

  @AfterEach
  void clear() {
    List.of("catchment.challenge", "mp.config.profile", "shop.realm")
        .forEach(System::clearProperty);
  }

  private String challenge(String... files) throws IOException {
    Path meta = Files.createDirectories(folder.resolve("META-INF"));
    for (int i = 0; i < files.length; i++) {
      Files.writeString(
          meta.resolve("microprofile-config" + (i == 0 ? "" : "-prod") + ".properties"),
          files[i].replace(';', '\n'));
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(MicroProfileConfig.of(loader)).isEmpty();
      return SettingsReader.read(loader, List.of()).get("catchment.challenge");
    }
  }

  @Test
  void aSystemPropertyOutranksTheFileUnlessItsOrdinalIsHigher() throws IOException {
    assertThat(challenge("catchment.challenge=File")).isEqualTo("File");
    System.setProperty("catchment.challenge", "System");
    assertThat(challenge("catchment.challenge=File")).isEqualTo("System");
    assertThat(challenge("mp.config.profile=prod;%prod.catchment.challenge=File"))
        .isEqualTo("System");
    assertThat(challenge("config_ordinal=401;catchment.challenge=File")).isEqualTo("File");
  }

  @Test
  void aProfilesFileHasTheOrdinalOfTheFileBesideItAndNotThatOfALibrary() throws IOException {
    Path library = folder.resolve("library");
    Files.writeString(
        Files.createDirectories(library.resolve("META-INF"))
            .resolve("microprofile-config.properties"),
        "config_ordinal=500");
    System.setProperty("mp.config.profile", "prod");
    System.setProperty("catchment.challenge", "System");
    assertThat(challenge("config_ordinal=500", "catchment.challenge=File")).isEqualTo("File");
    challenge("", "catchment.challenge=File");
    URL[] path = {folder.toUri().toURL(), library.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      assertThat(SettingsReader.read(loader, List.of()))
          .containsEntry("catchment.challenge", "System");
    }
  }

  @Test
  void aProfileHasItsKeysAndItsFile() throws IOException {
    String file =
        "%prod.catchment.challenge=Prod;catchment.challenge=Plain;%dev.catchment.challenge=Dev";
    assertThat(challenge(file)).isEqualTo("Plain");
    System.setProperty("mp.config.profile", "prod");
    assertThat(challenge(file)).isEqualTo("Prod");
    assertThat(challenge(file, "catchment.challenge=Own")).isEqualTo("Own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${shop.realm}                                   | system",
        "${a}-${a};a=1                                   | 1-1",
        "${missing:else}                                 | else",
        "${a:else};a=                                    | else",
        "${missing:${a}};a=1                             | 1",
        "${a:${missing}};a=1                             | 1",
        "${a${b}};b=2;a2=${c};c=3                        | 3",
        "${a};a=1;%prod.a=2;mp.config.profile=prod       | 2",
        "${missing:http://x}                             | http://x",
        "\\\\${a};a=1                                    | ${a}"
      })
  void expressionsAreFilledIn(String file, String value) throws IOException {
    System.setProperty("shop.realm", "system");
    assertThat(challenge("catchment.challenge=" + file)).isEqualTo(value);
  }

  @Test
  void anExpressionFindsAVariableOfTheEnvironmentByItsLowerCaseName() throws IOException {
    // Windows spells it Path, and has PATHEXT in capitals.
    String name = System.getenv().containsKey("PATHEXT") ? "pathext" : "path";
    assertThat(challenge("catchment.challenge=${" + name + "}"))
        .isEqualTo(System.getenv(name.toUpperCase(Locale.ROOT)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"${missing}", "${a};a=${b};b=${a}", "${a};a=${a}${a}"})
  void anExpressionWithoutAValueIsRefused(String file) {
    assertThatThrownBy(() -> challenge("catchment.challenge=" + file))
        .hasMessageContaining("catchment.challenge")
        .hasMessageContaining("names all have values");
  }
}
