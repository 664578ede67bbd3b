package dev.catchment.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads a properties file as its author saw it. The servers each assume one encoding. */
final class SettingsFile {
  private SettingsFile() {}

  /** The entries in the order of their lines. */
  static Map<String, String> read(URL file) {
    Map<String, String> entries = new LinkedHashMap<>();
    Properties parser =
        new Properties() {
          @Override
          public synchronized @Nullable Object put(Object key, Object value) {
            entries.remove(key);
            return entries.put((String) key, (String) value);
          }
        };
    try {
      URLConnection connection = file.openConnection();
      connection.setUseCaches(false); // or a jar would stay open after a redeploy
      try (InputStream in = connection.getInputStream()) {
        parser.load(new StringReader(plain(decode(in.readAllBytes()))));
      }
      return entries;
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The settings in " + file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Without byte-order marks and the like, and with the spaces that editors put in made plain. */
  private static String plain(String text) {
    return text.replaceAll("[\\uFEFF\\u200B\\u2060]", "").replaceAll("[\\h&&[^\\t]]", " ");
  }

  /** Most characters are ASCII, so in UTF-16 and UTF-32 the zero bytes show the byte order. */
  private static String decode(byte[] bytes) {
    int[] zeros = new int[4];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (even + odd > bytes.length / 4) {
      boolean wide = even + odd > bytes.length * 0.6;
      return new String(
          bytes,
          Charset.forName((wide ? "UTF-32" : "UTF-16") + (zeros[0] > zeros[3] ? "BE" : "LE")));
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252")); // which includes Latin-1's letters
    }
  }
}
