package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;

/**
 * The Jakarta REST clients. An application may call other services with any of them, on any server.
 */
public final class RestClients {
  private static final String JERSEY = Jersey.PACKAGE + "client.";
  private static final String RESTEASY = Resteasy.PACKAGE + "client.";
  private static final Set<String> CXF_RESPONSE = Set.of(Cxf.PACKAGE + "jaxrs.impl.ResponseImpl");
  private static final List<String> PACKAGES =
      List.of(
          JERSEY,
          Jersey.PACKAGE + "microprofile.restclient.",
          RESTEASY,
          Resteasy.PACKAGE + "microprofile.client.",
          Cxf.PACKAGE + "jaxrs.client.",
          Cxf.PACKAGE + "microprofile.client.");

  private RestClients() {}

  /** Whether the exception was thrown during a call, where the input is another service's reply. */
  public static boolean isDuringCall(Throwable exception) {
    return Frames.isUnder(exception, PACKAGES);
  }

  /** Whether the exception holds the response that a client has received from another service. */
  public static boolean holdsReply(WebApplicationException exception) {
    return exception.getClass().getName().startsWith(RESTEASY)
        || isReceived(exception.getResponse());
  }

  public static boolean isOfJersey(Response received) {
    return received.getClass().getName().startsWith(JERSEY);
  }

  static boolean isReceived(Response response) {
    return isOfJersey(response)
        || response.getClass().getName().startsWith(RESTEASY)
        || (Types.isA(response, CXF_RESPONSE)
            && Members.call(response, "getOutMessage").isPresent());
  }
}
