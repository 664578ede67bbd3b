package dev.catchment.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
  @TempDir Path folder;

  /** Notes each file that it is asked for, as a server's loader does. */
  private final class Remembering extends URLClassLoader {
    final List<String> asked = new ArrayList<>();

    Remembering() throws IOException {
      super(new URL[] {folder.toUri().toURL()}, LanguagesTest.class.getClassLoader());
    }

    @Override
    public URL getResource(String name) {
      asked.add(name);
      return super.getResource(name);
    }
  }

  @Test
  void madeUpTagsNeverReachTheClassLoader() throws IOException {
    try (Remembering loader = new Remembering()) {
      Languages languages = new Languages(loader, List.of(), Assertions::fail);
      Consumer<String> use =
          header -> {
            assertThat(languages.choose(header).locale()).isEqualTo(Locale.GERMAN);
            languages
                .accepted(header)
                .forEach(locale -> languages.hasBundle("ValidationMessages", locale));
          };
      use.accept("it, de");
      assertThat(loader.asked).contains("CatchmentMessages_it.properties");
      loader.asked.clear();
      for (int i = 1000; i < 3000; i++) {
        use.accept("qab-c%1$d-gh, it-x%1$d, de-%1$d-y%1$d".formatted(i));
      }
      assertThat(loader.asked).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pt-BR,      pt_BR",
    "pt-Latn-BR, pt_BR",
    "zh-Hant-TW, zh_Hant",
    "it-CH,      it",
    "tlh,        tlh",
    "de-PL,      de_PL"
  })
  void aBundleIsFoundForALocaleOfTheJdksOrOfAListedFile(String tag, String suffix)
      throws IOException {
    Files.writeString(
        folder.resolve("CatchmentMessages_" + suffix + ".properties"), "title.404=Own");
    List<String> listed =
        List.of(
            "/WEB-INF/classes/CatchmentMessages_tlh.properties",
            "/WEB-INF/classes/CatchmentMessages_de_PL.properties");
    try (Remembering loader = new Remembering()) {
      assertThat(new Languages(loader, listed, Assertions::fail).choose(tag).title(404))
          .isEqualTo("Own");
    }
  }

  private Language italian(byte[] file, List<String> warnings) throws IOException {
    Files.write(folder.resolve("CatchmentMessages_it.properties"), file);
    try (Remembering loader = new Remembering()) {
      return new Languages(loader, List.of(), warnings::add).choose("it");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,      '\uFEFFtitle.409=Già preso'",
    "UTF-8,      '\uFEFF# Italiano~title.409=Già preso'",
    "UTF-8,      '\uFEFF  title.409 = Già preso  ~~'",
    "ISO-8859-1, 'title.409=Già preso'"
  })
  void aFileAsEditorsSaveItGivesTheTextsOfTheCleanOne(Charset charset, String file)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    Language language =
        italian((file + "~title.404=").replace("~", "\r\n").getBytes(charset), warnings);
    assertThat(language.title(409) + ", " + language.title(404)).isEqualTo("Già preso, Not Found");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFileInUtf16IsAWarningThatNamesTheRemedy() throws IOException {
    List<String> warnings = new ArrayList<>();
    italian("title.409=Già preso".getBytes(StandardCharsets.UTF_16), warnings);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("CatchmentMessages_it.properties", "UTF-8");
  }
}
