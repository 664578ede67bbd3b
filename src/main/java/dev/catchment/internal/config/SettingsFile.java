package dev.catchment.internal.config;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.PropertiesFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;

/** Reads {@code microprofile-config.properties}, for which each server assumes one encoding. */
final class SettingsFile {
  private SettingsFile() {}

  /** The entries are sorted, so that a key in lower case outranks its other spellings. */
  static Map<String, String> read(URL file) {
    try {
      URLConnection connection = file.openConnection();
      connection.setUseCaches(false); // or a jar would stay open after a redeploy
      try (InputStream in = connection.getInputStream()) {
        ResourceBundle bundle = PropertiesFile.read(withoutUtf16(in.readAllBytes()));
        Map<String, String> entries = new TreeMap<>();
        bundle
            .keySet()
            .forEach(
                key ->
                    entries.put(
                        Setting.strip(key),
                        Setting.strip(bundle.getString(key)).replace('\u00a0', ' ')));
        if (entries.keySet().stream().anyMatch(key -> key.contains("\0"))) {
          Log.warning("The settings in " + file + " cannot be read. Save the file as UTF-8.");
        }
        return entries;
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The settings in " + file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Converts UTF-16 to UTF-8. Its first ASCII character has a zero byte, which shows the order. */
  private static byte[] withoutUtf16(byte[] bytes) {
    boolean utf16 = bytes.length > 3 && (bytes[2] == 0 || bytes[3] == 0);
    return utf16 ? new String(bytes, bytes[2] == 0 ? UTF_16BE : UTF_16LE).getBytes(UTF_8) : bytes;
  }
}
