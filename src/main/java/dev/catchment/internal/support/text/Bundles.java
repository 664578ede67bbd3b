package dev.catchment.internal.support.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads resource bundles, also as editors save them. */
record Bundles(ClassLoader loader, Consumer<String> warnings) {
  static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);
  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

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
      if (in == null) {
        return null;
      }
      byte[] bytes = in.readAllBytes();
      // The JDK would take the mark for a part of the first key.
      int mark = BYTE_ORDER_MARK.length;
      int start = Arrays.equals(Arrays.copyOf(bytes, mark), BYTE_ORDER_MARK) ? mark : 0;
      return new PropertyResourceBundle(new ByteArrayInputStream(bytes, start, bytes.length));
    }
  }
}
