package dev.catchment.internal.request;

import dev.catchment.internal.support.text.Text;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a request asked for, as the client wrote it. Servers accept more than {@link URI} does. */
public record RequestTarget(
    String method, String origin, String rawPath, @Nullable String rawQuery) {
  /** What a path holds unescaped, beside letters and digits. */
  public static final String PATH_CHARACTERS = "/%!$&'()*+,;=:@";

  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final Pattern SESSION_ID = Pattern.compile("(?i);jsessionid=[^/;]*");

  /** The path as a valid URI reference, without a session id. */
  public String path() {
    String path = rawPath.indexOf(';') < 0 ? rawPath : SESSION_ID.matcher(rawPath).replaceAll("");
    path = valid(path.startsWith("/") ? path : "/" + path, PATH_CHARACTERS);
    return path.startsWith("//") ? "/." + path : path; // or its first segment would be a host
  }

  public URI uri() {
    String relative =
        rawQuery == null ? path() : path() + "?" + valid(rawQuery, PATH_CHARACTERS + "?");
    try {
      return new URI(origin + relative);
    } catch (URISyntaxException oddHost) {
      return URI.create(relative);
    }
  }

  private static String valid(String raw, String allowed) {
    String escaped = raw.indexOf('%') < 0 ? raw : STRAY_PERCENT.matcher(raw).replaceAll("%25");
    return Text.uri(escaped, allowed);
  }
}
