package dev.catchment.it;

import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.JERSEY;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.SERVLET_6_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.catchment.apps.common.Api;
import dev.catchment.apps.others.Guarded;
import dev.catchment.apps.others.Libraries;
import dev.catchment.apps.others.OfResteasy;
import dev.catchment.apps.others.Redirecting;
import dev.catchment.apps.twin.Shipments;
import dev.catchment.apps.twin.setups.GsonReader;
import dev.catchment.apps.twin.setups.Setups;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.access.AccessDeniedException;

/** With code that Catchment does not know, a request fails no worse than without the jar. */
class OthersIT extends Deploying {
  private static final String SETTINGS =
      """
      catchment.status.dev.catchment.apps.others.Guarded.Suspended=423
      catchment.page.410=/page/status
      catchment.page.411=/page/buffer
      catchment.page.412=/page/both
      catchment.page.413=/page/charset
      """;

  @Deployment(testable = false)
  static WebArchive deployment() {
    WebArchive war =
        Wars.withCatchment("others", "src/test/webapps/jackson")
            .addClasses(
                Libraries.class, Guarded.class, Redirecting.class, AccessDeniedException.class)
            .addAsLibrary(Wars.jarOf(Gson.class));
    return Wars.withoutTelemetryAndOpenApi(Wars.configured(Apps.readingWithJackson(war), SETTINGS));
  }

  private static Stream<Answer> asParameterAndMember(String text) {
    return Stream.of(
        call("/others/api/libraries?filter=" + URLEncoder.encode(text, UTF_8)).get(),
        call("/others/api/libraries").post("{'filter':'" + text + "'}"));
  }

  @ParameterizedTest
  @CsvSource({"{secret, com.google.gson.", "frameless, ClassCastException"})
  void anExceptionInDoubtKeepsTheRuntimes4xxAndGetsAVisibleRecord(String text, String logged) {
    assertThat(asParameterAndMember(text).map(answer -> log.recordOf(answer.isProblem(400))))
        .allSatisfy(
            record -> {
              assertThat(record.level()).isEqualTo("INFO");
              assertThat(record.text()).contains(logged).doesNotContain("secret");
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"bug", "outage"})
  void aBugOfTheApplicationsAndAnOutageInALibraryAreEvidence(String text) {
    assertThat(
            asParameterAndMember(text).map(answer -> log.recordOf(answer.isUnexpected()).level()))
        .containsExactly("ERROR", "ERROR");
  }

  @Test
  void aViolationExceptionWithoutViolationsIsStillARefusal() {
    Answer answer = call("/others/api/libraries/no-violations").get();
    answer.isProblem(400, "'code':'validation-failed','errors':[]");
    assertThat(log.recordOf(answer).level()).isEqualTo("INFO");
  }

  @Test
  void aSecurityFrameworkGetsItsException() {
    Answer answer = call("/others/api/guarded").get();
    if (has(CXF)) { // it keeps a mapped exception to itself
      answer.isProblem(401);
      return;
    }
    assertThat(answer.status()).isEqualTo(302);
    assertThat(answer.header("Location")).endsWith("/login");
    assertThat(log.errors()).noneMatch(ServerLog.Entry::isCatchments);
  }

  @Test
  void oneThatHasASettingOrThatNoFilterTakesIsAnsweredHere() {
    call("/others/api/guarded?suspended=true").get().isProblem(423);
    call("/others/api/guarded/later").get().isProblem(401, "'code':'unauthenticated'");
  }

  @Test
  @Needs(SERVLET_6_1)
  void aPageCannotReplaceTheErrorWithTheMethodsOfServlet61() {
    for (int status : List.of(410, 411, 412)) {
      Answer answer = call("/others/api/status/" + status).browser().get();
      assertThat(answer.status()).isEqualTo(status);
      assertThat(answer.header("Location")).isNull();
    }
    assertThat(call("/others/api/status/413").browser().get().is(413, "page").type())
        .isEqualTo("text/html;charset=iso-8859-1");
  }

  @Test
  @Needs(RESTEASY)
  void whatTheApplicationAsksOfResteasyHolds() throws IOException {
    String descriptor =
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
          <context-param>
            <param-name>resteasy.unwrapped.exceptions</param-name><param-value>%s</param-value>
          </context-param>
        </web-app>""";
    WebArchive war = war("resteasy", Api.class).addClass(OfResteasy.class);
    assertThat(
            deploy(
                war.setWebXML(
                    new StringAsset(descriptor.formatted(OfResteasy.Carrier.class.getName())))))
        .isTrue();
    call("/resteasy/api/resteasy").get().isProblem(404);
    call("/resteasy/api/resteasy")
        .header("Content-Type", "text/plain")
        .send("POST", "x")
        .is(422, "unread");
  }

  @Test
  @Needs(JERSEY)
  void anUnmatchedPathGoesOnToTheNextHandler() throws IOException {
    String descriptor =
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
          <filter>
            <filter-name>api</filter-name><filter-class>org.glassfish.jersey.servlet.ServletContainer</filter-class>
            <init-param><param-name>jersey.config.server.provider.classnames</param-name><param-value>%s</param-value></init-param>
            <init-param><param-name>jersey.config.servlet.filter.forwardOn404</param-name><param-value>true</param-value></init-param>
          </filter>
          <filter-mapping><filter-name>api</filter-name><url-pattern>/*</url-pattern></filter-mapping>
        </web-app>""";
    WebArchive war =
        war("forwarding", Redirecting.Failing.class)
            .addAsWebResource(new StringAsset("static"), "text.txt")
            .addAsWebResource(new StringAsset("beside"), "status/help.txt")
            .setWebXML(new StringAsset(descriptor.formatted(Redirecting.Failing.class.getName())));
    assertThat(deploy(war)).isTrue();
    call("/forwarding/text.txt").get().is(200, "static");
    call("/forwarding/status/help.txt").get().is(200, "beside");
    call("/forwarding/status/404").get().isProblem(404);
    Answer missing = call("/forwarding/missing.txt").get();
    assertThat(missing.status() + " " + missing.type()).startsWith("404 text/html");
  }

  /** On Tomcat, this WAR does not even have the API of JSON-B. */
  @Test
  void aViolationKeepsItsPointerUnderAnUnknownReader() throws IOException {
    WebArchive war =
        with(war("gson"), Setups.WithGson.class)
            .addClasses(GsonReader.class, Shipments.class)
            .addAsLibrary(Wars.jarOf(Gson.class));
    assertThat(deploy(war)).isTrue();
    assertThat(call("/gson/gson/shipments").post("{}").isProblem(400).errors())
        .containsExactly("#/id must not be null");
  }
}
