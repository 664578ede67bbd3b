package dev.catchment.internal.declared;

import dev.catchment.HttpStatus;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The application's declared errors. Each class is read and checked once: at the start if it is
 * found then, or else when it is first thrown.
 */
public final class DeclaredErrors {

  private final Set<String> builtInCodes;
  private final Consumer<String> warnings;
  private final List<DeclaredError> scanned;
  private final Map<Class<?>, DeclaredError> byClass = new ConcurrentHashMap<>();
  private final Map<String, Class<?>> classByCode = new ConcurrentHashMap<>();

  /** A scanned class that is no declared error is ignored. */
  public DeclaredErrors(
      Set<String> builtInCodes, Collection<Class<?>> scanned, Consumer<String> warnings) {
    this.builtInCodes = builtInCodes;
    this.warnings = warnings;
    this.scanned = readAll(scanned);
  }

  /** The errors that the servlet container has found. */
  public List<DeclaredError> scanned() {
    return scanned;
  }

  /**
   * Reads and checks the exceptions with {@link HttpStatus} among these classes, in the order of
   * their names.
   */
  public List<DeclaredError> readAll(Collection<Class<?>> classes) {
    return classes.stream()
        .filter(
            type ->
                Throwable.class.isAssignableFrom(type)
                    && type.isAnnotationPresent(HttpStatus.class))
        .sorted(Comparator.comparing(Class::getName))
        .map(this::of)
        .toList();
  }

  public DeclaredError of(Class<?> exception) {
    DeclaredError known = byClass.get(exception);
    return known == null ? byClass.computeIfAbsent(exception, this::read) : known;
  }

  private DeclaredError read(Class<?> exception) {
    DeclaredError error = DeclaredError.of(exception, fault -> warn(exception, fault));
    error.code().ifPresent(code -> checkCode(code, error.ownerOfCode()));
    return error;
  }

  /** The code is sent all the same, because a reply without it would be of less use. */
  private void checkCode(String code, Class<?> type) {
    Class<?> other = classByCode.computeIfAbsent(code, first -> type);
    if (builtInCodes.contains(code)) {
      warn(
          type,
          "its code '" + code + "' is one of Catchment's own, so a client cannot tell them apart");
    } else if (other != type) {
      warn(
          type,
          "its code '"
              + code
              + "' is also that of "
              + other.getName()
              + ", so a client cannot tell them apart");
    }
  }

  private void warn(Class<?> exception, String fault) {
    warnings.accept(
        "The exception " + exception.getName() + " is declared wrongly: " + fault + ".");
  }
}
