package dev.catchment.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      */*                                                       | JSON
      image/png                                                 | JSON
      ;;/=                                                      | JSON
      application/json, text/plain, */*                         | JSON
      text/html, image/gif, image/jpeg, */*; q=0.2              | JSON
      text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2      | JSON
      text/html,application/xml;q=0.9,*/*;q=0.8                 | HTML
      TEXT/HTML                                                 | HTML
      text/html, */*                                            | HTML
      text/*, text/html;q=0, text/xml;q=0                       | TEXT
      text/html;q=abc, text/plain;q=0.1                         | TEXT
      a/b;note="x,text/html", text/plain                        | TEXT
      application/problem+json;q=0.5, application/problem+xml   | XML
      application/json;q=0, */*                                 | XML
      """)
  void acceptChoosesTheFormat(String accept, Format form) {
    assertThat(Format.choose(accept)).isEqualTo(form);
  }

  @Test
  void onlyTheFirst64EntriesCount() {
    assertThat(Format.choose("a/b,".repeat(63) + "text/html")).isEqualTo(Format.HTML);
    assertThat(Format.choose("a/b,".repeat(64) + "text/html")).isEqualTo(Format.JSON);
  }
}
