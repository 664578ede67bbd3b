package dev.catchment.it;

import dev.catchment.servers.Capability;
import java.util.List;
import java.util.stream.Stream;

/**
 * A request to the twins.
 *
 * @param difference what the jar may change; null for nothing
 * @param status the status with the jar, where that may differ; otherwise 0
 * @param needed null for nothing
 */
record TwinCase(
    String method,
    String path,
    List<String> headers,
    String body,
    Difference difference,
    int status,
    Capability needed) {
  /** The request ends on another thread, which notes that in the journal. */
  static final String LATER = "X-Later";

  /** The application waits until the client has looked at what has arrived. */
  static final String PAUSES = "X-Pauses";

  /** The client leaves when the application pauses. */
  static final String LEAVES = "X-Leaves";

  static TwinCase of(String method, String path) {
    return new TwinCase(method, path, List.of(), "", null, 0, null);
  }

  static TwinCase get(String path) {
    return of("GET", path);
  }

  /** Single quotes stand for double ones. */
  static TwinCase post(String path, String type, String body) {
    TwinCase post = new TwinCase("POST", path, List.of(), body.replace('\'', '"'), null, 0, null);
    return type == null ? post : post.with("Content-Type", type);
  }

  TwinCase with(String name, String value) {
    List<String> more = Stream.concat(headers.stream(), Stream.of(name, value)).toList();
    return new TwinCase(method, path, more, body, difference, status, needed);
  }

  TwinCase later() {
    return with(LATER, "yes");
  }

  TwinCase pauses() {
    return with(PAUSES, "yes");
  }

  TwinCase leaves() {
    return pauses().with(LEAVES, "yes");
  }

  TwinCase differs(Difference how) {
    return differs(how, 0);
  }

  TwinCase differs(Difference how, int newStatus) {
    return new TwinCase(method, path, headers, body, how, newStatus, needed);
  }

  /** For a request that is an error where this holds, and works elsewhere. */
  TwinCase differsIf(boolean here, Difference how, int newStatus) {
    return here ? differs(how, newStatus) : this;
  }

  TwinCase needs(Capability capability) {
    return new TwinCase(method, path, headers, body, difference, status, capability);
  }

  @Override
  public String toString() {
    return method + " " + path + " " + headers + " " + body.lines().findFirst().orElse("");
  }
}
