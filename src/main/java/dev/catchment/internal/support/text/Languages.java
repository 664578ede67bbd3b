package dev.catchment.internal.support.text;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the language of a reply among Catchment's bundles and the application's. */
public final class Languages {
  /** The later one overrides the earlier. */
  private static final List<String> BUNDLES =
      List.of("dev.catchment.internal.support.text.Messages", "CatchmentMessages");

  private static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);

  private final ClassLoader loader;
  private final KnownLocales known;
  private final Language english;

  // Only known locales get into these, and so they are bounded.
  private final Map<Locale, Optional<Language>> byLocale = new ConcurrentHashMap<>();
  private final Map<Locale, Map<String, String>> ownTexts = new ConcurrentHashMap<>();
  private final Map<List<Locale>, Language> bySources = new ConcurrentHashMap<>();
  private final Map<String, Boolean> files = new ConcurrentHashMap<>();

  /** {@code listed} are the names of the files at the root of the class path, as far as known. */
  public Languages(ClassLoader loader, Collection<String> listed) {
    this.loader = loader;
    this.known = new KnownLocales(listed);
    this.english = load(Locale.ENGLISH).orElseThrow();
  }

  /** The best language for an {@code Accept-Language} header; English if there is none. */
  public Language choose(@Nullable String header) {
    if (header == null) {
      return english;
    }
    return tags(header).flatMap(tag -> find(tag).stream()).findFirst().orElse(english);
  }

  /** The known languages that the header asks for, the best first. */
  public List<Locale> accepted(@Nullable String header) {
    return header == null
        ? List.of()
        : tags(header).flatMap(tag -> known.nearest(tag).stream()).toList();
  }

  /** Whether the bundle has a file for an {@link #accepted} locale, or for its language. */
  public boolean hasBundle(String name, Locale locale) {
    return CONTROL.getCandidateLocales(name, locale).stream()
        .filter(candidate -> !candidate.equals(Locale.ROOT))
        .map(candidate -> CONTROL.toBundleName(name, candidate) + ".properties")
        .anyMatch(file -> files.computeIfAbsent(file, first -> loader.getResource(file) != null));
  }

  private static Stream<String> tags(String header) {
    return Preference.parse(header).stream()
        .filter(preference -> preference.weight() > 0)
        .sorted(Comparator.comparingDouble(Preference::weight).reversed())
        .map(Preference::value);
  }

  private Optional<Language> find(String tag) {
    return tag.equals("*")
        ? Optional.of(english)
        : known.nearest(tag).flatMap(locale -> byLocale.computeIfAbsent(locale, this::load));
  }

  private Optional<Language> load(Locale wanted) {
    List<Locale> sources =
        CONTROL.getCandidateLocales("", wanted).stream()
            .filter(candidate -> !texts(candidate).isEmpty())
            .toList();
    return sources.size() > 1 || wanted.getLanguage().equals("en")
        ? Optional.of(bySources.computeIfAbsent(sources, this::merge))
        : Optional.empty();
  }

  /** The most specific locale comes first, and the root, which is English, last. */
  private Language merge(List<Locale> sources) {
    Map<String, String> texts = new HashMap<>();
    sources.forEach(source -> texts(source).forEach(texts::putIfAbsent));
    return new Language(sources.size() > 1 ? sources.get(0) : Locale.ENGLISH, Map.copyOf(texts));
  }

  private Map<String, String> texts(Locale locale) {
    return ownTexts.computeIfAbsent(
        locale,
        first -> {
          Map<String, String> texts = new HashMap<>();
          for (String name : BUNDLES) {
            ResourceBundle bundle = bundle(name, locale, loader);
            if (bundle != null) {
              bundle.keySet().forEach(key -> texts.put(key, String.valueOf(bundle.getObject(key))));
            }
          }
          return texts;
        });
  }

  /**
   * The bundle of exactly this locale. {@code ResourceBundle.getBundle} would fall back to the
   * server's locale.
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
