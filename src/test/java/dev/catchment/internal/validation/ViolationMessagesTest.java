package dev.catchment.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.text.Languages;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViolationMessagesTest {
  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  private ValidatorFactory factory;
  private ViolationMessages messages;

  public record Login(
      @Size(min = 20, message = "{weak}") String password,
      @Size(max = 3, message = "{long}") String name) {}

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("ValidationMessages.properties"), "weak=is weak\nlong=has over {max}");
    Files.writeString(
        folder.resolve("ValidationMessages_de.properties"),
        "weak=${validatedValue} ist schwach\nlong=hat mehr als {max}");
    ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before);
    Thread.currentThread().setContextClassLoader(loader);
    factory = Validation.buildDefaultValidatorFactory();
    messages =
        new ViolationMessages(
            new ApplicationCode(loader),
            loader,
            new Languages(loader, List.of(), Assertions::fail));
  }

  @AfterEach
  void stop() {
    factory.close();
    Thread.currentThread().setContextClassLoader(before);
  }

  private String message(String property, String value, Locale language) {
    return messages.of(
        factory.getValidator().validateValue(Login.class, property, value).iterator().next(),
        List.of(language),
        language);
  }

  @Test
  void oneClientNeverGetsTheValueOfAnother() {
    assertThat(message("password", "first", Locale.GERMAN)).isEqualTo("first ist schwach");
    assertThat(message("password", "second", Locale.GERMAN)).isEqualTo("second ist schwach");
  }

  @Test
  void eachClientGetsItsOwnLanguageEachTime() {
    for (int time = 0; time < 2; time++) {
      assertThat(message("name", "Alexander", Locale.GERMAN)).isEqualTo("hat mehr als 3");
      assertThat(message("name", "Alexander", Locale.ENGLISH)).isEqualTo("has over 3");
    }
  }
}
