package dev.catchment.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs. */
public final class Manual {
  private Manual() {}

  public static List<Path> pages() {
    File[] docs = new File("docs").listFiles((folder, name) -> name.endsWith(".md"));
    return Stream.concat(Stream.of(new File("README.md")), Stream.of(docs).sorted())
        .map(File::toPath)
        .toList();
  }

  public static String read(Path page) {
    return contentOf(page.toFile(), UTF_8);
  }

  /** The fenced blocks in one language. */
  public static Stream<String> examples(String language) {
    Pattern block = Pattern.compile("(?s)```" + language + "\\R(.*?)```");
    return pages().stream()
        .flatMap(page -> block.matcher(read(page)).results())
        .map(found -> found.group(1));
  }
}
