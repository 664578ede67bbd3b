package dev.catchment.internal.core.render;

import dev.catchment.internal.support.text.Text;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** The XML format of RFC 9457, appendix B. */
public final class Xml {
  public static final String NAMESPACE = "urn:ietf:rfc:7807";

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
        element(NOT_IN_NAME.matcher("" + member.getKey()).replaceAll("_"), member.getValue(), xml);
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

  private static void element(String name, @Nullable Object value, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement(name);
    content(value, xml);
    xml.writeEndElement();
  }
}
