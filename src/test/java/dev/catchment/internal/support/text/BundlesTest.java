package dev.catchment.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundlesTest {
  private final Languages languages =
      new Languages(getClass().getClassLoader(), List.of(), Assertions::fail);

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es"})
  void everySentenceAndTitleIsTranslated(String tag) {
    Language english = languages.choose("en");
    Language other = languages.choose(tag);
    assertThat(english.texts())
        .hasSizeGreaterThan(20)
        .allSatisfy((key, text) -> assertThat(other.text(key)).as(key).isNotEqualTo(text));
    for (int status = 400; status < 600; status++) {
      assertThat(other.title(status)).as("%d", status).isNotEqualTo(english.title(status));
    }
  }
}
