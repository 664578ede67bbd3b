package dev.catchment.it;

import static dev.catchment.it.OnServer.has;
import static dev.catchment.it.TwinCase.get;
import static dev.catchment.it.TwinCase.post;
import static dev.catchment.servers.Capability.COYOTE;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.ENTITY_PARTS;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.LATE_RECYCLING;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.SERVLET_6_1;
import static dev.catchment.servers.Capability.SSE;
import static dev.catchment.servers.Capability.UNDERTOW;
import static dev.catchment.servers.Capability.WARS_APART;
import static dev.catchment.servers.Capability.WAS;

import dev.catchment.apps.twin.Cases;
import dev.catchment.apps.twin.Output;
import java.util.stream.Stream;

/** The requests that the twins get. */
final class TwinCases {
  private static final String JSON = "application/json";

  private TwinCases() {}

  /** Each servlet case, from a servlet and from a filter in front of the API. */
  static Stream<TwinCase> servlets(boolean pages) {
    return Cases.all().stream()
        .flatMap(
            steps -> Stream.of(servlet("/plain", steps, pages), servlet("/api", steps, pages)));
  }

  private static TwinCase servlet(String prefix, Cases.Case steps, boolean pages) {
    String name = steps.name();
    String path = prefix + "/case/" + name;
    TwinCase request =
        name.endsWith("read-listener") ? post(path, "text/plain", "upload") : get(path);
    request = name.startsWith("async-") ? request.later() : request;
    request = name.matches("flush-.*|no-flush") ? request.pauses() : request;
    request = name.startsWith("6.1-") ? request.needs(SERVLET_6_1) : request;
    if (name.equals("include-a-resource")) {
      return request.differs(Difference.WRAPPERS); // there the exchange is a real attribute
    } else if (!pages && prefix.equals("/plain")) {
      return request;
    } else if (name.equals("classes") || path.equals("/api/case/async-original")) {
      return request.differs(Difference.WRAPPERS);
    } else if (name.equals("redirect-then-throw")) {
      return request.differs(Difference.STATUS, 302); // Payara turns it into a 500 with a Location
    } else if (has(COYOTE) && name.equals("async-dispatch-to-an-error")) {
      return request.differs(Difference.STATUS, 404); // Tomcat tells the listeners twice
    } else if (!has(UNDERTOW) && name.endsWith("never-complete")) {
      return request.differs(Difference.STATUS, 404); // Payara sends a 500 at the timeout
    } else if (name.equals("send-error-then-write")) {
      return request.differs(Difference.AFTER_ERROR);
    }
    return steps.fails() ? request.differs(Difference.ERROR_BODY) : request;
  }

  static Stream<TwinCase> rest() {
    return Stream.of(
            files(),
            entities(),
            output(),
            input(),
            later(),
            ownAnswers(),
            differences(),
            has(RESTEASY) && !has(WAS) ? nonBlocking() : Stream.<TwinCase>empty())
        .flatMap(cases -> cases);
  }

  private static Stream<TwinCase> files() {
    return Stream.of(
        get("/text.txt"),
        TwinCase.of("HEAD", "/text.txt"),
        get("/text.txt").with("Range", "bytes=1-2"),
        get("/text.txt").with("Range", "bytes=100-").differs(Difference.ERROR_BODY),
        get("/text.txt").with("If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT"),
        get("/missing.txt").differs(Difference.ERROR_BODY),
        get("/page.jsp"));
  }

  private static Stream<TwinCase> entities() {
    return Output.ENTITIES.stream()
        .flatMap(
            kind ->
                Stream.of(
                        get("/api/output/entity/" + kind),
                        TwinCase.of("HEAD", "/api/output/entity/" + kind),
                        get("/api/later/resume/" + kind).later())
                    .map(request -> request.needs(kind.equals("json-value") ? JSON_B : null)));
  }

  private static Stream<TwinCase> output() {
    return Stream.of(
        TwinCase.of("OPTIONS", "/api/input/form"),
        get("/api/output/status/201"),
        get("/api/output/status/303"),
        get("/api/output/status/304"),
        get("/api/output/status/404?body=own"),
        get("/api/output/status/500?body=own"),
        get("/api/output/pause/0?flush=true").pauses(),
        get("/api/output/pause/9000?flush=true").pauses(),
        get("/api/output/pause/0").pauses(),
        get("/api/output/pause/100000").pauses(),
        get("/api/output/ticks/1").pauses(),
        get("/api/output/ticks/9000").pauses(),
        get("/api/output/events").pauses().later().needs(SSE),
        get("/api/output/own-body/200"),
        get("/api/output/own-body/422?flush=true"),
        get("/api/output/redirect-then-throw"),
        get("/api/output/forward").differs(Difference.ERROR_BODY),
        get("/api/intercepted?size=10"),
        get("/api/intercepted?size=20000"),
        get("/api/intercepted?size=10").with("X-Do", "gzip"),
        get("/api/intercepted?size=200000").with("X-Do", "gzip"),
        get("/api/intercepted?size=200000").with("X-Do", "digest"));
  }

  private static Stream<TwinCase> input() {
    String part =
        "--b\r\nContent-Disposition: form-data; name=a\r\nContent-Type: application/json\r\n\r\n%s\r\n--b--\r\n";
    return Stream.of(
        post(
            "/api/input/count",
            JSON,
            "{'count':2147483647,'id':-9223372036854775808,'counts':[1e3]}"),
        post(
                "/api/input/count",
                JSON,
                "{'hidden':5000000000,'ignored':5000000000,'unknown':5000000000}")
            .needs(JSON_B),
        post("/api/input/count", JSON, "{'count':1.5}").differsIf(has(CXF), Difference.STATUS, 400),
        post("/api/input/count", JSON, "{'count':0e20}"),
        post("/api/input/count", JSON, "null"),
        post("/api/input/count", JSON + ";charset=utf8mb4", "{'count':1}")
            .differsIf(has(CXF), Difference.STATUS, 400),
        post("/api/input/count", null, "")
            .differs(Difference.ERROR_BODY)
            .differsIf(has(CXF), Difference.STATUS, 400),
        TwinCase.of("DELETE", "/api/input/count")
            .differs(Difference.ERROR_BODY)
            .differsIf(has(CXF), Difference.STATUS, 400),
        post("/api/input/nullable", JSON, "")
            .differs(Difference.ERROR_BODY)
            .differsIf(has(WAS), Difference.STATUS, 400),
        post("/api/input/optional", JSON, "")
            .differs(Difference.ERROR_BODY)
            .differsIf(has(WAS), Difference.STATUS, 400),
        post("/api/input/optional", JSON, "{'count':1}").needs(JSON_B),
        post("/api/input/bag", JSON, "{'size':5000000000}"),
        post("/api/input/setter", JSON, "{'time':1700000000000}"),
        post("/api/input/creator", JSON, "{'time':1700000000000}").needs(JSON_B),
        post("/api/input/adapter", JSON, "{'time':1700000000000}").needs(JSON_B),
        post("/api/input/deserializer", JSON, "{'id':9007199254740993}")
            .needs(has(JSON_B) ? WARS_APART : JSON_B),
        post("/api/input/own", JSON, "{'count':5000000000}"),
        post("/api/input/own", JSON, ""),
        post("/api/input/json-value", JSON, "{'count':5000000000}").needs(JSON_B),
        post("/api/input/xml", "application/xml", "<item><name>a</name></item>"),
        post("/api/input/string", JSON, ""),
        post("/api/input/string", "text/plain;charset=ISO-8859-1", "größe"),
        post("/api/input/bytes", "image/png;charset=binary", "png")
            .differsIf(has(CXF), Difference.STATUS, 400),
        post("/api/input/number", "text/plain", "5000000000"),
        post("/api/input/file", "application/pdf; charset=binary", "pdf")
            .differsIf(has(CXF), Difference.STATUS, 400),
        post("/api/input/stream", JSON, "{"),
        post("/api/input/reader", "text/plain", "text"),
        post("/api/input/form", "application/x-www-form-urlencoded", "a=b+c"),
        post("/api/input/form", "application/x-www-form-urlencoded", ""),
        post("/api/input/parts", "multipart/form-data; boundary=b", part.formatted("{'count':1}"))
            .needs(ENTITY_PARTS),
        post("/api/input/parts", "multipart/form-data; boundary=b", part.formatted("{"))
            .needs(ENTITY_PARTS),
        post("/api/intercepted", JSON, "{"),
        post("/api/intercepted", JSON, "{'count':5000000000}").with("X-Do", "mend"));
  }

  private static Stream<TwinCase> later() {
    return Stream.of(
            get("/api/later/mapped"),
            get("/api/later/timeout"),
            get("/api/later/stage"),
            get("/api/later/cancel").differs(Difference.ERROR_BODY),
            get("/api/later/cancel").with("X-Filter", "no-cache").differs(Difference.ERROR_BODY),
            get("/api/later/bug").differs(Difference.STATUS, 500),
            post("/api/later/refuse", "text/plain", "upload")
                .with("X-Filter", "cache")
                .differs(Difference.CACHING, 409),
            get("/api/later/abandoned").leaves().needs(LATE_RECYCLING),
            post("/api/later/upload/string", "text/plain", "upload"),
            post("/api/later/upload/json", "text/plain", "upload"),
            post("/api/later/upload/streaming", "text/plain", "upload")
                .differs(Difference.ERROR_BODY))
        .map(TwinCase::later);
  }

  private static Stream<TwinCase> nonBlocking() {
    return Stream.of(
        get("/api/non-blocking/output").pauses(),
        get("/api/non-blocking/stalled").pauses().later(),
        get("/api/non-blocking/publisher/3").pauses().later(),
        get("/api/non-blocking/publisher/500").leaves().later(),
        get("/api/non-blocking/publisher/3?fail=true")
            .pauses()
            .later()
            .differs(Difference.CUT, 200));
  }

  private static Stream<TwinCase> ownAnswers() {
    return Stream.of(
        get("/api/failing/mapped"),
        get("/api/failing/with-entity"),
        get("/api/failing/not-modified"),
        get("/api/failing/moved-nearby"),
        get("/api/failing/moved").with("X-Filter", "no-cache"),
        get("/api/failing/moved").with("X-Filter", "cache"),
        get("/api/failing/asks-a-mapper"),
        // RESTEasy says 403 to an anonymous caller. The others send the login form, or let it in.
        get("/api/failing/admin?form").differsIf(has(RESTEASY), Difference.STATUS, 401));
  }

  private static Stream<TwinCase> differences() {
    return Stream.of(
        get("/api/nowhere").differs(Difference.ERROR_BODY),
        get("/api/nowhere").with("X-Filter", "no-cache").differs(Difference.ERROR_BODY),
        get("/api/failing/bug").differs(Difference.STATUS, 500),
        get("/api/output/status/404").differs(Difference.ERROR_BODY),
        get("/api/output/send-error").differs(Difference.ERROR_BODY),
        TwinCase.of("DELETE", "/api/failing")
            .with("X-Filter", "deny")
            .differs(Difference.ERROR_BODY),
        TwinCase.of("DELETE", "/api/failing")
            .with("X-Filter", "authenticate")
            .differs(Difference.ERROR_BODY),
        post("/api/input/count", JSON, "{").differs(Difference.STATUS, 400),
        post("/api/input/used", JSON, "null").differs(Difference.STATUS, 400),
        get("/api/input/query?n=x").differs(Difference.PARAMETER, 400),
        get("/api/failing/lookup?customer=1").differs(Difference.EVIDENCE, 503),
        get("/api/failing/upstream").differs(Difference.UPSTREAM, 502),
        get("/api/nowhere").with("X-Filter", "cache").differs(Difference.CACHING),
        get("/api/failing/halfway").differs(Difference.CUT, 200),
        get("/api/failing/mapped-halfway").differsIf(!has(CXF), Difference.CUT, 200),
        get("/api/intercepted/halfway").with("X-Do", "gzip").differs(Difference.CUT, 200),
        get("/api/intercepted?size=20000&broken=true")
            .with("X-Do", "gzip")
            .differs(Difference.STATUS, 500),
        get("/api/output/pause/40000").pauses().differs(Difference.HELD),
        get("/api/failing/returned").differs(Difference.RETURNED, 500),
        get("/api/output/status/401").differs(Difference.CHALLENGE),
        post("/api/input/count", JSON, "").differs(Difference.EMPTY, 400),
        post("/api/input/count", JSON, "{'count':5000000000}").differs(Difference.OVERFLOW, 400),
        post("/api/input/count", JSON, "{'counts':[1,5000000000]}")
            .differs(Difference.OVERFLOW, 400));
  }
}
