package dev.catchment.internal.support.text;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the language of a reply among Catchment's bundles and the application's. */
public final class Languages {
  /** The later one overrides the earlier. */
  private static final List<String> BUNDLES =
      List.of("dev.catchment.internal.support.text.Messages", "CatchmentMessages");

  private static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);
  private static final Pattern TAG = Pattern.compile("[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}");
  private static final int MAX_REMEMBERED = 512;

  private final ClassLoader loader;
  private final Language english;
  private final Map<String, Optional<Language>> byTag = new ConcurrentHashMap<>();

  public Languages(ClassLoader loader) {
    this.loader = loader;
    this.english = load(Locale.ENGLISH).orElseThrow();
  }

  /** The best language for an {@code Accept-Language} header; English if there is none. */
  public Language choose(@Nullable String header) {
    if (header == null) {
      return english;
    }
    return tags(header).flatMap(tag -> find(tag).stream()).findFirst().orElse(english);
  }

  /** The languages that the header asks for, the best first. */
  public static List<Locale> accepted(@Nullable String header) {
    return header == null
        ? List.of()
        : tags(header).filter(TAG.asMatchPredicate()).map(Locale::forLanguageTag).toList();
  }

  /** Whether the bundle has a file for the locale, or for its language. */
  public static boolean hasBundle(String name, Locale locale, ClassLoader loader) {
    return CONTROL.getCandidateLocales(name, locale).stream()
        .filter(candidate -> !candidate.equals(Locale.ROOT))
        .map(candidate -> CONTROL.toBundleName(name, candidate) + ".properties")
        .anyMatch(file -> loader.getResource(file) != null);
  }

  private static Stream<String> tags(String header) {
    return Preference.parse(header).stream()
        .filter(preference -> preference.weight() > 0)
        .sorted(Comparator.comparingDouble(Preference::weight).reversed())
        .map(Preference::value);
  }

  private Optional<Language> find(String tag) {
    if (!TAG.matcher(tag).matches()) {
      return tag.equals("*") ? Optional.of(english) : Optional.empty();
    }
    if (byTag.size() > MAX_REMEMBERED) {
      byTag.clear(); // clients choose the tags
    }
    return byTag.computeIfAbsent(tag, key -> load(Locale.forLanguageTag(key)));
  }

  private Optional<Language> load(Locale wanted) {
    Locale found = wanted.getLanguage().equals("en") ? Locale.ENGLISH : Locale.ROOT;
    Map<String, String> texts = new HashMap<>();
    List<Locale> candidates = CONTROL.getCandidateLocales("", wanted);
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Locale candidate = candidates.get(i);
      for (String name : BUNDLES) {
        ResourceBundle bundle = bundle(name, candidate, loader);
        if (bundle != null) {
          bundle.keySet().forEach(key -> texts.put(key, String.valueOf(bundle.getObject(key))));
          found = candidate.equals(Locale.ROOT) ? found : candidate;
        }
      }
    }
    return found.equals(Locale.ROOT)
        ? Optional.empty()
        : Optional.of(new Language(found, Map.copyOf(texts)));
  }

  /**
   * The bundle of exactly this locale. {@code ResourceBundle.getBundle} would fall back to the
   * server's locale, and remember every locale that a client makes up.
   */
  private static @Nullable ResourceBundle bundle(String name, Locale locale, ClassLoader loader) {
    for (String format : CONTROL.getFormats(name)) {
      try {
        ResourceBundle bundle = CONTROL.newBundle(name, locale, format, loader, false);
        if (bundle != null) {
          return bundle;
        }
      } catch (IOException | ReflectiveOperationException | RuntimeException e) {
        String file = CONTROL.toBundleName(name, locale);
        Log.warning("The resource bundle " + file + " cannot be read and is not used: " + e);
      }
    }
    return null;
  }
}
