package dev.catchment.internal.support.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The locales that a bundle can be for. Class loaders and the JDK remember each locale that they
 * are asked about, so a client's tag is cut down to one of these first.
 */
final class KnownLocales {
  private static final Pattern FILE = Pattern.compile("Messages_(\\w+)\\.(properties|class)$");

  /** Loaded with the first failure that names a language. */
  private static final class OfJdk {
    static final Set<String> TAGS =
        Stream.concat(
                Stream.of(Locale.getAvailableLocales()).map(Locale::toLanguageTag),
                Stream.of(Locale.getISOLanguages()))
            .map(tag -> tag.toLowerCase(Locale.ROOT))
            .filter(tag -> !tag.equals("und"))
            .collect(Collectors.toUnmodifiableSet());
  }

  private final Set<String> ofFiles;

  /** The names of the application's files can add to those that the JDK has. */
  KnownLocales(Collection<String> files) {
    ofFiles =
        files.stream()
            .flatMap(file -> FILE.matcher(file).results())
            .map(found -> found.group(1).replace('_', '-').toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
  }

  Stream<Locale> ofFiles() {
    return ofFiles.stream().map(Locale::forLanguageTag);
  }

  /** For a tag in lower case. Empty if even its language is unknown. */
  Optional<Locale> nearest(String tag) {
    String[] parts = tag.split("-", 4);
    List<String> wanted = new ArrayList<>();
    if (parts.length > 2) {
      wanted.add(parts[0] + "-" + parts[1] + "-" + parts[2]);
    }
    for (int i = 1; i < Math.min(3, parts.length); i++) {
      wanted.add(parts[0] + "-" + parts[i]);
    }
    wanted.add(parts[0]);
    return wanted.stream()
        .filter(known -> ofFiles.contains(known) || OfJdk.TAGS.contains(known))
        .findFirst()
        .map(Locale::forLanguageTag);
  }
}
