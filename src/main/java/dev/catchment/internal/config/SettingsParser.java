package dev.catchment.internal.config;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.config.Pages.Page;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Takes each entry that it understands; what is left over is a warning. */
final class SettingsParser {
  private final Map<String, Setting> unread = new LinkedHashMap<>();
  private final ClassLoader loader;
  private final List<String> known = new ArrayList<>();
  private final Set<String> prefixes = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();

  SettingsParser(Map<String, String> entries, ClassLoader loader) {
    entries.forEach((key, value) -> unread.put(Setting.canonical(key), new Setting(key, value)));
    this.loader = loader;
  }

  Settings parse(Optional<String> basicRealm) {
    return new Settings(
        flag("catchment.debug", false),
        flag("catchment.escape", false),
        flag("catchment.silent", false),
        flag("catchment.flood-control", true),
        flag("catchment.point-at-duplicates", true),
        take("catchment.pages-for")
            .map(e -> e.oneOf("browsers", "all").equals("all"))
            .orElse(false),
        take("catchment.challenge")
            .map(SettingsParser::challenge)
            .or(() -> basicRealm.map(SettingsParser::basicChallenge))
            .orElse("Bearer"),
        take("catchment.bad-parameter-status").map(e -> e.status(499)).orElse(400),
        take("catchment.validation-status")
            .map(e -> Integer.valueOf(e.oneOf("400", "422")))
            .orElse(400),
        take("catchment.instance")
            .map(
                e ->
                    Settings.Instance.valueOf(
                        e.oneOf("path", "id", "none").toUpperCase(Locale.ROOT)))
            .orElse(Settings.Instance.PATH),
        take("catchment.type-base").map(SettingsParser::typeBase),
        take("catchment.catalog").map(SettingsParser::catalog),
        Optional.of(take("catchment.request-id").map(SettingsParser::header).orElse("X-Request-Id"))
            .filter(name -> !name.matches("(?i)off|none|false")),
        logLevels(),
        statuses(),
        pages(),
        databaseKinds(),
        databaseStates(),
        warnings());
  }

  /** The keys that {@link #parse} looked for, and the prefixes of those that go on. */
  List<String> keys() {
    return Stream.concat(known.stream(), prefixes.stream()).toList();
  }

  private Optional<Setting> take(String key) {
    known.add(key);
    return Optional.ofNullable(unread.remove(Setting.canonical(key)));
  }

  /** The entries whose key goes on after the prefix as the pattern says, by that canonical rest. */
  private Map<String, Setting> takeAll(String prefix, String pattern) {
    prefixes.add(prefix);
    Map<String, Setting> taken = new LinkedHashMap<>();
    for (String key : List.copyOf(unread.keySet())) {
      if (key.startsWith(prefix) && key.substring(prefix.length()).matches(pattern)) {
        taken.put(key.substring(prefix.length()), unread.remove(key));
      }
    }
    return taken;
  }

  private boolean flag(String key, boolean byDefault) {
    return take(key).map(entry -> entry.oneOf("true", "false").equals("true")).orElse(byDefault);
  }

  private static String challenge(Setting entry) {
    String value = entry.value();
    if (!Text.isToken(value.split("[ ,]", 2)[0]) || !Text.header(value).equals(value)) {
      throw entry.refused("a challenge in ASCII, such as Basic realm=\"shop\"");
    }
    return value;
  }

  /** A realm that is an expression, or that a header cannot hold, is not repeated. */
  private static String basicChallenge(String realm) {
    return "Basic realm=\"" + (realm.matches("[ -~&&[^\"\\\\{]]+") ? realm : "application") + "\"";
  }

  /** The code is appended as it is, and must not become part of the host. */
  private static String typeBase(Setting entry) {
    try {
      URI type = new URI(entry.value() + "not-found");
      if (type.isOpaque() || type.getRawPath().startsWith("/")) {
        return entry.value();
      }
    } catch (URISyntaxException noUri) {
      // refused below
    }
    throw entry.refused("the start of a URI, such as https://shop.example/problems/");
  }

  private static String catalog(Setting entry) {
    String path = "/" + entry.value().replaceAll("^/|/$", "");
    if (!path.matches("(/(?!\\.+(/|$))[\\w.~-]+)+")
        || entry.value().matches("(?i)true|false|on|off")) {
      throw entry.refused("a path under the API, such as /problems");
    }
    return path;
  }

  private static String header(Setting entry) {
    if (!Text.isToken(entry.value())
        || entry.value().matches("(?i)(proxy-)?authorization|cookie|true")) {
      throw entry.refused("the name of a header that holds no credentials, or off");
    }
    return entry.value();
  }

  private LogLevels logLevels() {
    Map<String, Level> byStatus = new HashMap<>();
    takeStatuses("catchment.log.")
        .forEach((name, entry) -> byStatus.put(name, LogLevels.level(entry)));
    Map<String, Level> byClass = new HashMap<>();
    takeClasses("catchment.log.")
        .forEach((name, entry) -> byClass.put(name, LogLevels.level(entry)));
    return new LogLevels(new ByClass<>(byClass), Map.copyOf(byStatus));
  }

  private Map<String, Setting> takeStatuses(String prefix) {
    Map<String, Setting> entries = takeAll(prefix, "[0-9][0-9x]*");
    entries.forEach(
        (name, entry) -> {
          if (!name.matches("[345]([0-9][0-9]|xx)")) {
            throw entry.refused("keyed by a status from 300 to 599, or by 3xx, 4xx or 5xx");
          }
        });
    return entries;
  }

  private ByClass<Integer> statuses() {
    Map<String, Integer> statuses = new HashMap<>();
    takeClasses("catchment.status.").forEach((name, e) -> statuses.put(name, e.status(599)));
    return new ByClass<>(statuses);
  }

  private Pages pages() {
    Map<String, Page> byStatus = new LinkedHashMap<>();
    Map<String, Setting> entries = takeStatuses("catchment.page.");
    entries.putAll(takeAll("catchment.page.", "default"));
    entries.forEach(
        (name, entry) -> {
          if (name.equals("304")) {
            warnings.add(entry.key() + " has no effect, because a 304 has no body");
          }
          byStatus.put(name, page(entry));
        });
    Map<String, Page> byClass = new LinkedHashMap<>();
    takeClasses("catchment.page.").forEach((name, entry) -> byClass.put(name, page(entry)));
    List<Page> all = new ArrayList<>(byStatus.values());
    all.addAll(byClass.values());
    return new Pages(List.copyOf(all), new ByClass<>(byClass), Map.copyOf(byStatus));
  }

  private static Page page(Setting entry) {
    String value = entry.value();
    if (value.matches("(?i)bean\\s*:\\s*\\S.*")) {
      return new Page(entry.key(), value.substring(value.indexOf(':') + 1).strip(), true);
    }
    if (value.matches("(?s)[^/]*:.*|//.*|(.*/)?\\.\\.(/.*)?|.*([\\\\\"'\\p{Cntrl}]|\\s#).*")) {
      throw entry.refused("a path in the WAR, such as /errors/404.html, or bean:<name>");
    }
    return new Page(entry.key(), value.startsWith("/") ? value : "/" + value, false);
  }

  private Map<String, Setting> takeClasses(String prefix) {
    Map<String, Setting> entries = takeAll(prefix, ".+\\..+");
    for (Setting entry : entries.values()) {
      if (entry.key().startsWith(prefix)) { // otherwise it is spelled as an environment variable
        String name = entry.key().substring(prefix.length());
        Optional<Class<?>> type = load(name);
        if (type.isEmpty()) {
          warnings.add(entry.key() + " names the class " + name + ", which was not found");
        } else if (!Throwable.class.isAssignableFrom(type.get())) {
          throw entry.refused("keyed by an exception class, which " + name + " is not");
        }
      }
    }
    return entries;
  }

  private Optional<Class<?>> load(String name) {
    int dot = name.lastIndexOf('.');
    Optional<Class<?>> type = Types.load(name, loader);
    return type.isPresent() || dot < 0
        ? type
        : load(name.substring(0, dot) + "$" + name.substring(dot + 1));
  }

  private Map<Kind, Integer> databaseKinds() {
    Map<Kind, Integer> statuses = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      take("catchment.database." + Text.hyphenated(kind))
          .ifPresent(entry -> statuses.put(kind, entry.status(599)));
    }
    return statuses;
  }

  private Map<String, Integer> databaseStates() {
    Map<String, Integer> statuses = new HashMap<>();
    takeAll("catchment.database.", "[0-9a-z]{2}|(?=.*[0-9])[0-9a-z]{5}")
        .forEach((state, entry) -> statuses.put(state.toUpperCase(Locale.ROOT), entry.status(599)));
    return statuses;
  }

  private List<String> warnings() {
    unread.forEach(
        (key, entry) ->
            warnings.add(
                "The setting "
                    + entry.key()
                    + " is unknown and has no effect."
                    + hint(key, entry)));
    return List.copyOf(warnings);
  }

  private String hint(String key, Setting entry) {
    String rest = entry.key().substring(key.indexOf('.', "catchment.".length()) + 1);
    if (key.matches("catchment\\.(page|status|log)\\.\\w+(exception|error)")) {
      return " Name the class with its package.";
    } else if (key.matches("catchment\\.log(\\..*)?")) {
      return " After catchment.log. comes a status, a family such as 4xx, or an exception class.";
    }
    List<String> candidates = new ArrayList<>(known);
    candidates.add("catchment.page.default");
    prefixes.forEach(prefix -> candidates.add(prefix + rest));
    candidates.removeIf(candidate -> Setting.canonical(candidate).equals(key));
    return Suggestion.of(entry.key(), candidates);
  }
}
