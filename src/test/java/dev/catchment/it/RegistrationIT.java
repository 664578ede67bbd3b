package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.DISCOVERY;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.JERSEY;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.MP_CONFIG;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.variants.CachedBean;
import dev.catchment.apps.variants.Extensions;
import dev.catchment.apps.variants.Registrations;
import dev.catchment.apps.variants.Variants;
import dev.catchment.servers.Needs;
import dev.catchment.servers.cxf.ByHand;
import dev.catchment.support.Answer;
import jakarta.ws.rs.core.Feature;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/**
 * How the jar gets into an application, with whatever APIs there are, and what it says about that.
 */
class RegistrationIT extends Deploying {
  private static final String HOW =
      "add Catchment.builder().build() to the application's getSingletons()";

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  void theLineAtTheStartNamesWhatItFoundAndWhatIsOff() throws IOException {
    assertThat(deploy(war("line", Registrations.Shop.class, Extensions.Words.class))).isTrue();
    call("/line/api/throw/runtime").get().isUnexpected();
    assertThat(log.with("Catchment is on")).hasSize(1);
    String line = log.with("Catchment is on").get(0).text();
    String found = line.replaceAll("(?s).*Found: ([^.]*).*", "$1");
    assertThat(found)
        .startsWith(
            Map.of(JERSEY, "Jersey", RESTEASY, "RESTEasy", CXF, "CXF").entrySet().stream()
                    .filter(runtime -> has(runtime.getKey()))
                    .findFirst()
                    .orElseThrow()
                    .getValue()
                + ", Servlet");
    Map.of(CDI, "CDI", ENTERPRISE, "JPA", MP_CONFIG, "MicroProfile Config")
        .forEach(
            (capability, name) -> {
              assertThat(found.contains(name))
                  .as("%s in %s", name, line)
                  .isEqualTo(has(capability));
              assertThat(line.contains("No " + name + ", so off: "))
                  .as("%s in %s", name, line)
                  .isNotEqualTo(has(capability));
            });
    assertThat(found.contains("JSON-B")).isEqualTo(has(JSON_B));
    assertThat(log.entries()).noneMatch(entry -> entry.text().contains(HOW));
  }

  @Test
  void aJarThatNobodyRegistersSaysHowAndNotThatItIsOn() throws IOException {
    WebArchive war =
        undiscovered(war("forgotten", Variants.Plain.class))
            .addAsWebResource(new StringAsset(""), ByHand.FORGOTTEN);
    assertThat(deploy(war)).isTrue();
    call("/forgotten/one/ok").get().is(200, "ok");
    assertThat(log.with(HOW))
        .singleElement()
        .matches(entry -> entry.text().contains("In /forgotten"));
    assertThat(log.entries()).noneMatch(entry -> entry.text().contains("Catchment is on"));
  }

  /** Payara asks a mapper twice about the cause of an EJBException. */
  @Test
  @Needs(ENTERPRISE)
  void theScannedMapperAnswersAnEjbWhoseHeaderIsInTheWay() throws IOException {
    assertThat(deploy(undiscovered(war("scanned", Api.class, CachedBean.class)))).isTrue();
    assertThat(call("/scanned/api/cached").get().isUnexpected().headers().map())
        .doesNotContainKey("Cache-Control");
  }

  /** Where the runtime would find the feature, the jar is left without the file that names it. */
  private static WebArchive undiscovered(WebArchive war) {
    File original = new File(System.getProperty("jar"));
    JavaArchive jar = ShrinkWrap.createFromZipFile(JavaArchive.class, original);
    if (has(DISCOVERY)) {
      jar.delete("META-INF/services/" + Feature.class.getName());
    }
    war.delete("WEB-INF/lib/" + original.getName());
    return war.addAsLibrary(jar);
  }

  @Test
  void aListenerNeedsNoScopeButHasToBeAProvider() throws IOException {
    assertThat(
            deploy(
                war("heard", Api.class, Registrations.Heard.class, Registrations.Unmarked.class)))
        .isTrue();
    String id = call("/heard/api/throw/runtime").get().isUnexpected().errorId();
    assertThat(log.with(id))
        .singleElement()
        .matches(entry -> entry.text().contains("provider heard"));
  }

  @Test
  void aProviderListenerThatABuilderRegistersStaysWithItsApplication() throws IOException {
    Class<?>[] classes = {
      Variants.Plain.class, Registrations.Listening.class, Registrations.Heard.class
    };
    assertThat(deploy(war("apart", classes))).isTrue();
    boolean bean = has(WAS); // where every @Provider is one, and so hears the whole WAR
    String own = call("/apart/own/throw/runtime").get().isUnexpected().errorId();
    assertThat(log.with(own))
        .hasSize(bean ? 2 : 1)
        .allMatch(entry -> entry.text().contains("provider heard"));
    String other = call("/apart/one/throw/runtime").get().isUnexpected().errorId();
    assertThat(log.with(other))
        .singleElement()
        .matches(entry -> bean ? entry.text().contains("provider heard") : entry.hasTrace());
  }

  @Test
  void theBuilderGivesAListenerAndAHandlerAndAnObjectIsWrittenAlikeByEitherLibrary()
      throws IOException {
    assertThat(
            deploy(
                war(
                    "built",
                    Variants.Plain.class,
                    Registrations.Built.class,
                    Registrations.Sale.class)))
        .isTrue();
    Answer answer = call("/built/api/throw/409").get().isProblem(409);
    assertThat(answer.body())
        .contains("\"sale\":{\"price\":150,\"unit\":\"DAYS\",\"until\":\"2026-01-02\"}");
    assertThat(log.with(answer.errorId()))
        .singleElement()
        .matches(entry -> entry.text().contains("builder heard"));
  }

  @Test
  void anUnknownRuntimeGetsWhatTheSpecificationAllows() throws IOException {
    WebArchive war =
        war(
            "unknown",
            Variants.Plain.class,
            Registrations.Disguised.class,
            Registrations.Disguise.class);
    assertThat(deploy(undiscovered(war))).isTrue();
    call("/unknown/api/ok").get().is(200, "ok");
    call("/unknown/api/own").get().is(404, "mine");
    call("/unknown/api/nowhere").get().isProblem(404, "'code':'not-found'");
    call("/unknown/api/status/404").get().isProblem(404, "");
    call("/unknown/api/throw/error").get().isProblem(410, "");
    assertThat(call("/unknown/api/throw/exposed").get().isProblem(503).headers().map())
        .containsKey("Retry-After")
        .doesNotContainKey("Catchment-Deferred");
    assertThat(call("/unknown/api/throw/redirect").get().is(302, "").header("Location"))
        .endsWith("login?next=a");
    for (String path : List.of("/unknown/api/throw/runtime", "/unknown/api/stage/runtime")) {
      Answer answer = call(path).get().isUnexpected();
      assertThat(answer.json().getString("instance") + answer.header("X-Seen-Status"))
          .isEqualTo(path + 500);
      assertThat(log.recordOf(answer).text())
          .contains("500 GET " + path, "IllegalStateException: secret");
    }
    assertThat(log.errors()).filteredOn(entry -> entry.text().contains("/runtime")).hasSize(2);
    assertThat(log.with("Catchment is on. Found: an unknown runtime")).hasSize(1);
  }
}
