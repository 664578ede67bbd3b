package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's examples are code that runs. DemoIT runs its curl lines. */
class ManualTest {
  private static String squeezed(String code) {
    return code.replaceAll("\\s", "");
  }

  @Test
  void everyExampleIsInTheDemoOrInATest() throws IOException {
    StringBuilder code = new StringBuilder();
    try (Stream<Path> demo = Files.walk(Path.of("src/demo"));
        Stream<Path> hosts = Files.walk(Path.of("src/hosts"));
        Stream<Path> tests = Files.walk(Path.of("src/test"))) {
      for (Path file :
          Stream.of(demo, hosts, tests)
              .flatMap(files -> files)
              .filter(Files::isRegularFile)
              .toList()) {
        code.append(squeezed(Files.readString(file)));
      }
    }
    List<String> examples =
        Stream.of("java", "jsp", "properties", "yaml")
            .flatMap(Manual::examples)
            .flatMap(example -> example.startsWith("throw ") ? example.lines() : Stream.of(example))
            .toList();
    assertThat(examples)
        .hasSizeGreaterThan(15)
        .filteredOn(example -> code.indexOf(squeezed(example)) < 0)
        .isEmpty();
  }

  @Test
  void theDependencyIsThisProject() throws IOException {
    String coordinates =
        squeezed(Manual.examples("xml").findFirst().orElseThrow()).replaceAll("</?dependency>", "");
    assertThat(squeezed(Files.readString(Path.of("pom.xml"))))
        .contains("</modelVersion>" + coordinates);
  }

  /** A heading's anchor is its words in lower case, with hyphens between them. */
  private static Stream<String> anchors(Path page) {
    return Pattern.compile("(?m)^#+ (.*)$")
        .matcher(Manual.read(page).replaceAll("(?s)```.*?```", ""))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(words -> words.replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  @Test
  void everyLinkLeadsSomewhere() {
    Pattern links = Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]+))?\\)");
    for (Path page : Manual.pages()) {
      links
          .matcher(Manual.read(page))
          .results()
          .forEach(
              link -> {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("in %s", page).exists();
                if (link.group(2) != null) {
                  assertThat(anchors(target))
                      .as("%s, from %s", target, page)
                      .contains(link.group(2));
                }
              });
    }
  }
}
