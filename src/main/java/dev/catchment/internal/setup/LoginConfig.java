package dev.catchment.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.internal.support.text.Log;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code <login-config>} of {@code web.xml}, for which the Servlet API has no call. */
final class LoginConfig {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern BASIC = Pattern.compile("(?i)<auth-method>\\s*BASIC\\b");
  private static final Pattern REALM = Pattern.compile("<realm-name>([^<]*)");

  private LoginConfig() {}

  /** Empty unless the WAR uses Basic authentication. */
  static Optional<String> basicRealm(ServletContext context) {
    try (InputStream file = context.getResourceAsStream("/WEB-INF/web.xml")) {
      String xml =
          file == null
              ? ""
              : COMMENT.matcher(new String(file.readAllBytes(), UTF_8)).replaceAll("");
      Matcher realm = REALM.matcher(xml);
      return BASIC.matcher(xml).find()
          ? Optional.of(realm.find() ? realm.group(1).strip() : "")
          : Optional.empty();
    } catch (IOException e) {
      Log.warning("web.xml cannot be read, so a 401 does not know of its login-config: " + e);
      return Optional.empty();
    }
  }
}
