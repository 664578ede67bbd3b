package dev.catchment.internal.support.text;

import static dev.catchment.internal.support.text.Bundles.CONTROL;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the language of a reply among Catchment's bundles and the application's. */
public final class Languages {
  private static final String BUILT_IN = "dev.catchment.internal.support.text.Messages";
  private static final String OWN = "CatchmentMessages";

  /** The keys of a status's title, and those of any code that does not look like a status. */
  private static final Pattern OPEN_KEYS =
      Pattern.compile("title\\.[1-5](\\d\\d|xx)|(title|detail)\\.(?![\\dxX]*$).+");

  private final ClassLoader loader;
  private final Consumer<String> warnings;
  private final Bundles bundles;
  private final KnownLocales known;
  private final Language english;

  // Only known locales get into these, and so they are bounded.
  private final Map<Locale, Optional<Language>> byLocale = new ConcurrentHashMap<>();
  private final Map<Locale, Map<String, String>> ownTexts = new ConcurrentHashMap<>();
  private final Map<List<Locale>, Language> bySources = new ConcurrentHashMap<>();
  private final Map<String, Boolean> files = new ConcurrentHashMap<>();

  private final Memo<String, Language> chosen = new Memo<>(61);
  private final Memo<String, List<Locale>> accepted = new Memo<>(61);

  /** {@code listed} are the names of the files at the root of the class path, as far as known. */
  public Languages(ClassLoader loader, Collection<String> listed, Consumer<String> warnings) {
    this.warnings = warnings;
    this.bundles = new Bundles(loader, warnings);
    this.loader = loader;
    this.known = new KnownLocales(listed);
    this.english = load(Locale.ENGLISH).orElseThrow();
    known.ofFiles().forEach(this::texts); // so that a mistake in a file shows at the start
  }

  /** The best language for an {@code Accept-Language} header; English if there is none. */
  public Language choose(@Nullable String header) {
    return header == null ? english : chosen.get(header, this::best);
  }

  private Language best(String header) {
    return tags(header).flatMap(tag -> find(tag).stream()).findFirst().orElse(english);
  }

  /** The known languages that the header asks for, the best first. */
  public List<Locale> accepted(@Nullable String header) {
    return header == null
        ? List.of()
        : accepted.get(
            header, all -> tags(all).flatMap(tag -> known.nearest(tag).stream()).toList());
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
    Locale locale = sources.size() > 1 ? sources.get(0) : Locale.ENGLISH;
    Map<String, String> texts = new HashMap<>();
    Map<String, Locale> locales = new HashMap<>();
    for (Locale source : sources) {
      Locale written = source.equals(Locale.ROOT) ? Locale.ENGLISH : locale;
      texts(source)
          .forEach(
              (key, text) -> {
                texts.putIfAbsent(key, text);
                locales.putIfAbsent(key, written);
              });
    }
    return new Language(locale, Map.copyOf(texts), Map.copyOf(locales));
  }

  private Map<String, String> texts(Locale locale) {
    return ownTexts.computeIfAbsent(locale, this::read);
  }

  /** The application's texts override Catchment's. */
  private Map<String, String> read(Locale locale) {
    Map<String, String> own = bundles.read(OWN, locale);
    Set<String> unknown = new TreeSet<>(own.keySet());
    unknown.removeIf(OPEN_KEYS.asMatchPredicate());
    if (!unknown.isEmpty()) {
      unknown.removeAll(bundles.read(BUILT_IN, Locale.ROOT).keySet());
    }
    if (!unknown.isEmpty()) {
      warnings.accept(
          CONTROL.toBundleName(OWN, locale)
              + ".properties has keys that Catchment does not know. Check their spelling, and that"
              + " the file is saved as UTF-8: "
              + Text.cut(unknown.toString(), 300));
    }
    Map<String, String> texts = bundles.read(BUILT_IN, locale);
    texts.putAll(own);
    return texts;
  }
}
