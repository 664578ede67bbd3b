package dev.catchment.internal.client;

import dev.catchment.internal.render.Json;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the XML form of RFC 9457. XML has no types, so all values but the status are strings. */
final class XmlMembers {
  private XmlMembers() {}

  static Map<Object, Object> read(byte[] body, @Nullable String charset) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    InputStream in = new ByteArrayInputStream(body);
    XMLStreamReader xml =
        charset == null
            ? factory.createXMLStreamReader(in)
            : factory.createXMLStreamReader(in, charset);
    xml.nextTag();
    if (!xml.getLocalName().equals("problem")) {
      throw new XMLStreamException("Its root element is not 'problem'");
    }
    Map<Object, Object> members = new LinkedHashMap<>();
    if (content(xml, 1) instanceof Map<?, ?> map) {
      members.putAll(map);
    }
    if (members.get("status") instanceof String status && status.strip().matches("\\d{3}")) {
      members.put("status", Integer.valueOf(status.strip()));
    }
    return members;
  }

  private static Object content(XMLStreamReader xml, int depth) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Map<String, List<Object>> children = new LinkedHashMap<>();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        Json.checkDepth(depth);
        children
            .computeIfAbsent(xml.getLocalName(), name -> new ArrayList<>())
            .add(content(xml, depth + 1));
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    if (children.isEmpty()) {
      return text.toString();
    } else if (children.size() == 1 && children.containsKey("i")) {
      return List.copyOf(children.get("i"));
    }
    // Spring and ASP.NET write a list as a repeated element.
    Map<String, Object> members = new LinkedHashMap<>();
    children.forEach(
        (name, all) -> members.put(name, all.size() == 1 ? all.get(0) : List.copyOf(all)));
    return Collections.unmodifiableMap(members);
  }
}
