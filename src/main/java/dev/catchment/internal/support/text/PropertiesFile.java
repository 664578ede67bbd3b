package dev.catchment.internal.support.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;

/** Reads a properties file in UTF-8 or Latin-1, as the JDK does for a resource bundle. */
public final class PropertiesFile {
  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

  private PropertiesFile() {}

  /** It skips a byte-order mark, which the JDK would take for a part of the first key. */
  public static ResourceBundle read(byte[] bytes) throws IOException {
    int mark = BYTE_ORDER_MARK.length;
    int start = Arrays.equals(Arrays.copyOf(bytes, mark), BYTE_ORDER_MARK) ? mark : 0;
    return new PropertyResourceBundle(new ByteArrayInputStream(bytes, start, bytes.length));
  }
}
