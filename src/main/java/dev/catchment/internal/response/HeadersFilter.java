package dev.catchment.internal.response;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.Text;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.List;

/** Gives a 401 its challenge, and keeps an exception's headers from becoming other headers. */
@Priority(20)
public final class HeadersFilter extends ReplyFilter {
  private static final String CHALLENGE = "WWW-Authenticate";

  @Override
  public void apply(Reply reply, Exchange exchange) {
    MultivaluedMap<String, Object> headers = reply.headers();
    if (exchange.failure() != null && !headers.isEmpty()) {
      for (String name : List.copyOf(headers.keySet())) {
        List<Object> values = safe(headers.getOrDefault(name, List.of()));
        if (!Text.isToken(name)) {
          Log.warning("'" + Text.cut(name, 100) + "' is no header name: " + exchange.failure());
          headers.remove(name);
        } else if (values.isEmpty() || name.equalsIgnoreCase("Transfer-Encoding")) {
          headers.remove(name);
        } else {
          headers.put(name, values);
        }
      }
    }
    // Jersey would make a relative location absolute, and throw on one that is no URI.
    if (exchange.failure() != null
        && headers.getFirst("Location") instanceof String location
        && exchange.transport().setResponseHeader("Location", location)) {
      headers.remove("Location");
    }
    if (reply.status() == 401
        && !headers.containsKey(CHALLENGE)
        && !exchange.transport().hasResponseHeader(CHALLENGE)) {
      headers.putSingle(CHALLENGE, exchange.pipeline().settings().challenge());
    }
  }

  private static List<Object> safe(List<Object> values) {
    List<Object> safe = new ArrayList<>();
    for (Object value : values) {
      if (value != null) {
        // A cookie or a date stays an object, for the runtime to format.
        String text = value.toString();
        String clean = Text.header(text);
        safe.add(clean.equals(text) ? value : clean);
      }
    }
    return safe;
  }
}
