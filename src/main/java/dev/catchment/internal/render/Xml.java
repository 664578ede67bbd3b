package dev.catchment.internal.render;

import dev.catchment.internal.support.text.Text;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;

/** The XML format of RFC 9457, appendix B. */
public final class Xml {
  static final String NAMESPACE = "urn:ietf:rfc:7807";

  private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\w.-]|^(?=[\\d.-])|^$");

  private Xml() {}

  static String write(Map<String, @Nullable Object> members) throws XMLStreamException {
    StringWriter text = new StringWriter();
    // The JDK's own factory needs no service lookup, and is not safe to share between threads.
    XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("problem");
    xml.writeDefaultNamespace(NAMESPACE);
    content(members, xml);
    xml.writeEndDocument();
    xml.close();
    return text.toString();
  }

  private static void content(@Nullable Object value, XMLStreamWriter xml)
      throws XMLStreamException {
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> member : map.entrySet()) {
        element(name("" + member.getKey()), member.getValue(), xml);
      }
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        element("i", item, xml);
      }
    } else if (value != null) {
      // A parser would turn a literal carriage return into a line feed.
      String[] lines = Text.xml(value.toString()).split("\r", -1);
      for (int i = 0; i < lines.length; i++) {
        if (i > 0) {
          xml.writeEntityRef("#13");
        }
        xml.writeCharacters(lines[i]);
      }
    }
  }

  private static String name(String key) {
    return !key.chars().allMatch(c -> c < 0x80) && isName(key)
        ? key
        : NOT_IN_NAME.matcher(key).replaceAll("_");
  }

  /** The JDK is asked, because its parser refuses some of the letters that XML allows today. */
  private static boolean isName(String key) {
    try {
      DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .newDocument()
          .createElement(key);
      return !key.contains(":");
    } catch (DOMException | ParserConfigurationException invalid) {
      return false;
    }
  }

  private static void element(String name, @Nullable Object value, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement(name);
    content(value, xml);
    xml.writeEndElement();
  }
}
