package dev.catchment.internal.setup;

import dev.catchment.internal.support.text.Log;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The {@code <login-config>} of {@code web.xml}, for which the Servlet API has no call. */
final class LoginConfig {
  private LoginConfig() {}

  /** The realm's name, which may be blank. Empty unless the WAR uses Basic authentication. */
  static Optional<String> basicRealm(ServletContext context) {
    try (InputStream file = context.getResourceAsStream("/WEB-INF/web.xml")) {
      return file == null ? Optional.empty() : basicRealm(file);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      Log.warning("web.xml cannot be read, so a 401 does not know of its login-config: " + e);
      return Optional.empty();
    }
  }

  static Optional<String> basicRealm(InputStream file)
      throws IOException, SAXException, ParserConfigurationException {
    DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    // Every external entity reads as empty, also the DTD that an old web.xml names.
    parser.setEntityResolver((publicId, systemId) -> new InputSource(Reader.nullReader()));
    parser.setErrorHandler(new DefaultHandler()); // or it would print on standard error
    Document webXml = parser.parse(file);
    return text(webXml, "auth-method").matches("(?is)BASIC\\b.*")
        ? Optional.of(text(webXml, "realm-name"))
        : Optional.empty();
  }

  private static String text(Document document, String element) {
    Node first = document.getElementsByTagNameNS("*", element).item(0);
    return first == null ? "" : first.getTextContent().strip();
  }
}
