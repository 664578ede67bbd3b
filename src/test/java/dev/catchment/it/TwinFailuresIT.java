package dev.catchment.it;

import static dev.catchment.it.TwinCase.get;
import static dev.catchment.it.TwinCase.post;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.ENTITY_PARTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.catchment.apps.twin.Input;
import dev.catchment.apps.twin.Journal;
import dev.catchment.apps.twin.Output;
import dev.catchment.apps.twin.Shipments;
import dev.catchment.apps.twin.setups.Setups;
import dev.catchment.servers.Wars;
import dev.catchment.support.Call;
import jakarta.ws.rs.BadRequestException;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated bad requests fail no worse with the jar than without it. */
class TwinFailuresIT extends OnServer {
  private static final long SEED = 24;
  private static final int REQUESTS = 400;

  private static final String JSON = "application/json";
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String ID = "3f2504e0-4f89-41d3-9a0c-0305e82c3301";
  private static final String PARCEL = "{'sku':'A-1','count':2,'weight':0.5}";
  private static final String SHIPMENT =
      """
      {'id':'ID','unit':'DAYS','price':9.5,'number':7,'floor':1,'express':true,'grade':'a',\
      'tracking':'urn:a','sizes':[1,2],'tags':['a'],'zones':['a','b'],'named':{'a':PARCEL},\
      'numbered':{'1':'a'},'parcels':[PARCEL],'next':{'id':'ID'},'note':1,'label':'a',\
      'country':'de'}"""
          .replace("ID", ID)
          .replace("PARCEL", PARCEL);

  @Deployment(name = "usual0", testable = false)
  static WebArchive without() {
    return setups(Wars.of("usual0"));
  }

  @Deployment(name = "usual1", testable = false)
  static WebArchive with() {
    return setups(Wars.withCatchment("usual1"));
  }

  @Deployment(name = "jackson0", testable = false)
  static WebArchive jacksonWithout() {
    return jackson(Wars.of("jackson0", "src/test/webapps/jackson"));
  }

  @Deployment(name = "jackson1", testable = false)
  static WebArchive jacksonWith() {
    return jackson(Wars.withCatchment("jackson1", "src/test/webapps/jackson"));
  }

  private static WebArchive setups(WebArchive war) {
    war.addClasses(Input.class, Output.class, Journal.class, Shipments.class)
        .addPackage(Setups.class.getPackage())
        .addAsLibrary(Wars.jarOf(Gson.class));
    return Wars.withoutTelemetryAndOpenApi(Apps.withJsonApis(war));
  }

  private static WebArchive jackson(WebArchive war) {
    return Apps.readingWithJackson(setups(war)).addAsResource(EmptyAsset.INSTANCE, Setups.JACKSON);
  }

  /** A request that is listed twice is mutated twice as often. */
  private static List<TwinCase> valid() {
    TwinCase shipment = post("/shipments", JSON, SHIPMENT);
    TwinCase search =
        get("/shipments/7;version=2?unit=DAYS&price=9.5&grade=a&days=2026-01-02&size=5&from=2026-01-02&key="
                + ID)
            .with("X-Limit", "5")
            .with("X-Offset", "5")
            .with("Cookie", "visit=1");
    String part =
        "--b\r\nContent-Disposition: form-data; name=a\r\nContent-Type: application/json\r\n\r\n";
    return Stream.of(
            shipment,
            shipment,
            shipment,
            shipment,
            search,
            search,
            post("/shipments/parcels", JSON, "[" + PARCEL + "]"),
            post(
                "/shipments",
                "application/xml",
                "<shipment><id>" + ID + "</id><price>9.5</price><label>a</label></shipment>"),
            get("/shipments/stops/3?n=1"),
            TwinCase.of("PUT", "/shipments/version").with("If-Match", "\"v6\""),
            get("/shipments/headers").with("Accept-Language", "de").with("Cookie", "visit=1"),
            post("/shipments/fields", FORM, "count=2&day=2026-01-02"),
            post("/shipments/form", FORM, "text=a"),
            post("/input/count", JSON, "{'count':1,'id':2,'counts':[3]}"),
            post("/input/number", "text/plain", "5"),
            post("/input/parts", "multipart/form-data; boundary=b", part + "{}\r\n--b--\r\n")
                .needs(ENTITY_PARTS))
        .filter(request -> request.needed() == null || has(request.needed()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "usual%d/plain",
        "usual%d/catch-all",
        "usual%d/web",
        "usual%d/gson",
        "jackson%d/plain",
        "jackson%d/catch-all"
      })
  void aBadRequestFailsNoWorseWithTheJar(String setup) throws IOException {
    List<TwinCase> valid =
        valid().stream()
            .filter(request -> !setup.endsWith("gson") || request.path().startsWith("/shipments"))
            .toList();
    for (TwinCase request : valid) {
      assertThat(send(setup, 0, request).status()).as("%s", request).isEqualTo(200);
    }

    Mutations mutations = new Mutations(SEED + setup.hashCode());
    List<String> worse = new ArrayList<>();
    int failures = 0;
    for (int i = 0; i < REQUESTS; i++) {
      TwinCase request = mutations.of(valid.get(i % valid.size()));
      if (has(CXF) && request.headers().stream().anyMatch(value -> value.endsWith("/*"))) {
        continue; // the manual has what a wildcard in the Content-Type does there
      }
      Outcome without = send(setup, 0, request);
      Outcome with = send(setup, 1, request);
      failures += without.status() >= 400 ? 1 : 0;
      if (!with.isNoWorseThan(without)) {
        worse.add("\n" + without + " became " + with + " for " + request);
      }
    }
    assertThat(failures).as("requests that fail without the jar").isGreaterThan(REQUESTS / 3);
    assertThat(String.join("", worse)).isEmpty();
  }

  @Test
  void eachSetupHasItsOwnReaderOrMapper() throws IOException {
    TwinCase unquoted = post("/shipments/parcels", JSON, "[{sku:a,count:1}]");
    assertThat(send("usual%d/gson", 1, unquoted).status()).isEqualTo(200);
    assertThat(send("usual%d/plain", 1, unquoted).status()).isEqualTo(400);
    TwinCase unknown = post("/input/count", JSON, "{'unknown':1}");
    assertThat(send("jackson%d/plain", 1, unknown).status()).isEqualTo(400);
    assertThat(send("usual%d/catch-all", 1, get("/nowhere")).mapped())
        .endsWith("NotFoundException");
  }

  @ParameterizedTest
  @ValueSource(strings = {"usual%d", "jackson%d"})
  void whatOnlyCatchmentRefusesPassesACatchAllByAndReachesASpecificMapper(String war)
      throws IOException {
    for (String body : List.of("", "{'count':4294967297}")) {
      TwinCase request = post("/input/count", JSON, body);
      if (send(war + "/plain", 0, request).status() == 200) {
        assertThat(send(war + "/catch-all", 1, request))
            .extracting(Outcome::status, Outcome::mapped)
            .containsExactly(400, "");
        assertThat(send(war + "/web", 1, request).mapped())
            .isEqualTo(BadRequestException.class.getName());
      } else {
        assertThat(send(war + "/plain", 1, request).status()).isEqualTo(400);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"usual%d/plain", "jackson%d/plain"})
  void aGeneratedNullCheckIsARefusal(String setup) throws IOException {
    assertThat(send(setup, 1, post("/shipments", JSON, "{'label':null}")).status()).isEqualTo(400);
  }

  @Test
  void anEntityTagWithoutQuotesIsTheClientsMistake() throws IOException {
    TwinCase request = TwinCase.of("PUT", "/shipments/version").with("If-Match", "v5");
    Outcome outcome = send("usual%d/plain", 1, request);
    assertThat(outcome.status() + " " + outcome.code()).isIn("400 malformed", "412 ");
  }

  /**
   * A reply.
   *
   * @param mapped the class that the application's mapper was given, if any
   * @param code that of the problem's first entry, if it has one
   */
  private record Outcome(int status, String mapped, String code) {
    boolean isNoWorseThan(Outcome without) {
      boolean sameMapper = mapped.equals(without.mapped);
      if (isOwnRefusal() && !sameMapper) {
        return !without.mapped.endsWith("BadRequestException");
      }
      return sameMapper
          && (without.status < 400 ? status == without.status || isOwnRefusal() : status >= 400)
          && (without.status >= 500 || status < 500);
    }

    /** The differences "Empty body" and "Overflow". */
    private boolean isOwnRefusal() {
      return status == 400
          && (Set.of("missing-body", "out-of-range").contains(code)
              || mapped.equals(BadRequestException.class.getName()));
    }
  }

  /** Over a socket, because an HTTP client refuses many of these requests. */
  private static Outcome send(String setup, int twin, TwinCase request) throws IOException {
    Call call = call("/" + setup.formatted(twin) + request.path());
    for (int i = 0; i < request.headers().size(); i += 2) {
      call.header(request.headers().get(i), request.headers().get(i + 1));
    }
    call.header("Content-Length", "" + request.body().getBytes(UTF_8).length);
    try (Socket socket = call.open(request.method(), request.body())) {
      String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(
          Integer.parseInt(reply.substring(9, 12)),
          find("(?i)" + Setups.MAPPED + ": (\\S+)", reply),
          find("\"errors\":.*?\"code\":\"([^\"]+)", reply));
    }
  }

  private static String find(String regex, String text) {
    Matcher matcher = Pattern.compile(regex).matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }
}
