package dev.catchment.internal.support.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads resource bundles, also as editors save them. */
record Bundles(ClassLoader loader, Consumer<String> warnings) {
  static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);

  /**
   * The texts of exactly this locale, where {@code ResourceBundle.getBundle} would fall back to the
   * server's. An empty text counts as not set.
   */
  Map<String, String> read(String name, Locale locale) {
    Map<String, String> texts = new HashMap<>();
    String file = CONTROL.toBundleName(name, locale);
    try {
      ResourceBundle ofClass = CONTROL.newBundle(name, locale, "java.class", loader, false);
      ResourceBundle bundle = ofClass == null ? ofFile(file) : ofClass;
      if (bundle != null) {
        bundle.keySet().forEach(key -> texts.put(key, bundle.getObject(key).toString().strip()));
      }
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      warnings.accept("The resource bundle " + file + " cannot be read and is not used: " + e);
    }
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  private @Nullable ResourceBundle ofFile(String name) throws IOException {
    try (InputStream in = loader.getResourceAsStream(CONTROL.toResourceName(name, "properties"))) {
      return in == null ? null : PropertiesFile.read(in.readAllBytes());
    }
  }
}
