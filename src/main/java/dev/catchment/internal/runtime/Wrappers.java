package dev.catchment.internal.runtime;

import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The exceptions that only carry another one. */
public final class Wrappers {
  private final Set<String> names;

  /** {@code configured} are the classes that the application has told its runtime to unwrap. */
  public Wrappers(Vendors vendors, List<String> configured) {
    names = new HashSet<>(vendors.classes(Meaning.WRAPPER));
    names.addAll(configured);
  }

  public boolean isWrapper(Throwable exception) {
    return names.contains(exception.getClass().getName()) && Causes.cause(exception) != null;
  }

  /** The wrappers from the outside in, and last what they carry. */
  public List<Throwable> layers(Throwable thrown) {
    List<Throwable> causes = Causes.of(thrown);
    int last = 0;
    while (last < causes.size() - 1 && isWrapper(causes.get(last))) {
      last++;
    }
    return causes.subList(0, last + 1);
  }

  public Throwable unwrap(Throwable thrown) {
    List<Throwable> layers = layers(thrown);
    return layers.get(layers.size() - 1);
  }
}
