package dev.catchment.internal.config;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of the places that settings come from, as MicroProfile Config ranks them. */
interface Source {
  String ORDINAL = "config_ordinal";

  /** It may have values for other names too. */
  Set<String> names();

  @Nullable String value(String name);

  int ordinal();

  /** Whether it is anyone's reading of a properties file. */
  boolean isFile();

  static int ordinalOf(@Nullable String own, int usual) {
    return own != null && own.strip().matches("-?\\d{1,9}") ? Integer.parseInt(own.strip()) : usual;
  }

  /** Entries that Catchment has read itself. */
  record Listed(Map<String, String> entries, int usualOrdinal, boolean isFile) implements Source {
    @Override
    public Set<String> names() {
      return entries.keySet();
    }

    @Override
    public @Nullable String value(String name) {
      return entries.get(name);
    }

    @Override
    public int ordinal() {
      return Source.ordinalOf(value(ORDINAL), usualOrdinal);
    }
  }
}
