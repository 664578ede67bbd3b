package dev.catchment.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginConfigTest {
  private static final String BASIC =
      "<login-config><auth-method>BASIC</auth-method><realm-name>%s</realm-name></login-config>";

  private static Optional<String> realm(String webXml, Charset charset) throws Exception {
    return LoginConfig.basicRealm(new ByteArrayInputStream(webXml.getBytes(charset)));
  }

  @Test
  void theFileIsReadAsXml() throws Exception {
    String escaped = "<web-app>" + BASIC.formatted("R&amp;D <![CDATA[shop]]>") + "</web-app>";
    assertThat(realm(escaped, UTF_8)).contains("R&D shop");
    assertThat(realm(escaped, UTF_16)).contains("R&D shop");
    String prefixed =
        "<ee:web-app xmlns:ee='urn:ee'>"
            + BASIC.formatted("shop").replaceAll("</?", "$0ee:")
            + "</ee:web-app>";
    assertThat(realm(prefixed, UTF_8)).contains("shop");
    assertThat(realm("<web-app><!--" + BASIC + "--></web-app>", UTF_8)).isEmpty();
  }

  @Test
  void noExternalEntityIsRead(@TempDir Path folder) throws Exception {
    URI secret = Files.writeString(folder.resolve("secret"), "secret").toUri();
    String doctype =
        "<!DOCTYPE web-app SYSTEM '%s.dtd' [<!ENTITY file SYSTEM '%s'>]>".formatted(secret, secret);
    assertThat(realm(doctype + "<web-app>" + BASIC.formatted("shop&file;") + "</web-app>", UTF_8))
        .contains("shop");
  }
}
