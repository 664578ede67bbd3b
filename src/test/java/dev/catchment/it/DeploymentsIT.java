package dev.catchment.it;

import static dev.catchment.servers.Capability.COYOTE;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.DISCOVERY;
import static dev.catchment.servers.Capability.JERSEY;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.REST_FILTER;
import static dev.catchment.servers.Capability.WARS_APART;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Downloads;
import dev.catchment.apps.variants.Tables;
import dev.catchment.apps.variants.Variants;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Server;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.Eventually;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Deployments as teams really have them. */
@Order(OnServer.WITH_ANOTHER_SERVER)
class DeploymentsIT extends Deploying {
  private static final String JERSEY_SERVLET = "org.glassfish.jersey.servlet.ServletContainer";

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  void theVeryFirstFailureMayArriveOnAPoolThreadAndNoBeansXmlIsNeeded() throws IOException {
    assertThat(deploy(war("cold", Api.class))).isTrue();
    call("/cold/api/stage/404").get().isProblem(404, "");
    assertThat(log.entries())
        .noneMatch(entry -> entry.text().contains("RESTEASY002155: Provider class dev.catchment"));
    assertThat(log.with("Catchment is on")).hasSize(1);
  }

  @Test
  void twoApplicationsInAWarEachHaveTheirOwnSettings() throws IOException {
    assertThat(deploy(war("two", Variants.Plain.class, Variants.Built.class))).isTrue();
    assertThat(call("/two/one/throw/401").get().isProblem(401).header("WWW-Authenticate"))
        .isEqualTo("Bearer");
    assertThat(call("/two/two/throw/401").get().isProblem(401).header("WWW-Authenticate"))
        .isEqualTo("Two");
    call("/two/one/throw/error").get().isProblem(500);
    call("/two/two/throw/error").get().isProblem(410);
    Answer answer = call("/two/two/throw/checked").get().isProblem(502, "");
    assertThat(log.about(answer).level() + answer.header("Vary"))
        .isEqualTo("ERRORAccept, Accept-Language");
  }

  @Test
  void settingsAsPeopleSaveThemHoldForTheirOwnWarOnly() throws IOException {
    String settings =
        String.join(
            "\r\n",
            "\uFEFFcatchment.challenge = \"Basic\"  ",
            "CATCHMENT_SILENT=TRUE",
            "catchment.status.java.lang.IllegalStateException=503 ",
            "catchment.bad-parameter-status='404'",
            "catchment.debug=",
            "catchment.degub=true");
    assertThat(deploy(Wars.configured(war("saved", Api.class, Variants.Validated.class), settings)))
        .isTrue();
    assertThat(call("/saved/api/throw/401").get().header("WWW-Authenticate")).isEqualTo("Basic");
    assertThat(call("/saved/api/validated?size=x").get().isProblem(404).errors())
        .containsExactly("query:size must be a whole number");
    String silent = call("/saved/api/throw/runtime").get().isProblem(503, "").errorId();
    Answer other = core("throw/runtime").get().isProblem(500);
    assertThat(log.errors()).containsExactly(log.about(other));
    assertThat(log.entries()).noneMatch(entry -> entry.text().contains(silent));
    assertThat(
            log.with("catchment.degub is unknown and has no effect. Did you mean catchment.debug?"))
        .hasSize(1);
  }

  @Test
  void environmentVariablesAreSettingsAndOutrankTheWarsOwn() throws IOException {
    Map<String, String> environment =
        Map.of(
            "CATCHMENT_PAGE_404",
            "404.html",
            "CATCHMENT_PAGES_FOR",
            "ALL",
            "CATCHMENT_STATUS_JAVA_IO_IOEXCEPTION",
            "502");
    WebArchive war = war("env", Api.class).addAsWebResource(new StringAsset("gone"), "404.html");
    try (Server other = ServerContainer.launch(ServerContainer.NAME, environment)) {
      assertThat(
              other.deploy(
                  Wars.configured(
                      war,
                      "catchment.pages-for=browsers\ncatchment.status.java.io.IOException=503")))
          .isTrue();
      new Call(other.uri(), "/env/api/nowhere").get().is(404, "gone");
      new Call(other.uri(), "/env/api/throw/checked").get().isProblem(502, "");
      assertThat(new ServerLog(other, 0).entries())
          .filteredOn(ServerLog.Entry::isCatchments)
          .isNotEmpty()
          .noneMatch(entry -> entry.level().equals("WARN"));
    }
  }

  @Test
  void aValueThatCannotBeRightStopsTheDeployment() throws IOException {
    assertThat(deploy(Wars.configured(war("wrong", Api.class), "catchment.debug=yes"))).isFalse();
    assertThat(log.with("The setting catchment.debug is 'yes', but must be true or false"))
        .isNotEmpty();
    // Some servers leave a WAR running whose servlet has failed to start.
    if (deploy(war("wrong-property", Variants.Plain.class, Variants.BadProperty.class))) {
      assertThat(has(WAS) || has(COYOTE)).isTrue();
      assertThat(call("/wrong-property/bad/ok").get().status()).isIn(404, 500);
    }
    assertThat(log.with("The setting catchment.pages-for is 'robots', but must be browsers or all"))
        .isNotEmpty();
  }

  @Test
  void metadataCompleteAndContextParametersWork() throws IOException {
    String descriptor =
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
          <context-param><param-name>catchment.page.404</param-name><param-value>404.html</param-value></context-param>
          <context-param><param-name>resteasy.servlet.mapping.prefix</param-name><param-value>/one</param-value></context-param>
          <servlet>
            <servlet-name>api</servlet-name><servlet-class>%s</servlet-class>
            <init-param><param-name>jakarta.ws.rs.Application</param-name><param-value>%s</param-value></init-param>
            <init-param><param-name>resteasy.servlet.mapping.prefix</param-name><param-value>/one</param-value></init-param>
          </servlet>
          <servlet-mapping><servlet-name>api</servlet-name><url-pattern>/one/*</url-pattern></servlet-mapping>
        </web-app>""";
    Class<?> application = has(DISCOVERY) ? Variants.Plain.class : Variants.Built.class;
    WebArchive war =
        war("complete", Variants.Plain.class, application)
            .setWebXML(new StringAsset(descriptor.formatted(restServlet(), application.getName())));
    assertThat(deploy(war.addAsWebResource(new StringAsset("gone"), "404.html"))).isTrue();
    call("/complete/one/throw/runtime").get().isUnexpected();
    call("/complete/one/nowhere").browser().get().is(404, "gone");
  }

  private static String restServlet() {
    if (has(WAS)) {
      return "com.ibm.websphere.jaxrs.server.IBMRestServlet";
    } else if (has(CXF)) {
      return "org.apache.cxf.jaxrs.servlet.CXFNonSpringJaxrsServlet";
    }
    return has(JERSEY)
        ? JERSEY_SERVLET
        : "org.jboss.resteasy.plugins.server.servlet.HttpServlet30Dispatcher";
  }

  @Test
  @Needs(REST_FILTER)
  void aRuntimeThatIsInstalledAsAFilterIsWatchedToo() throws IOException {
    String descriptor =
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
          <filter>
            <filter-name>api</filter-name><filter-class>%s</filter-class>
            <init-param><param-name>jakarta.ws.rs.Application</param-name><param-value>%s</param-value></init-param>
          </filter>
          <filter-mapping><filter-name>api</filter-name><url-pattern>/*</url-pattern></filter-mapping>
        </web-app>""";
    String filter =
        has(RESTEASY)
            ? "org.jboss.resteasy.plugins.server.servlet.Filter30Dispatcher"
            : JERSEY_SERVLET;
    WebArchive war =
        war("filtered", Variants.Streams.class)
            .addClass(Downloads.class)
            .setWebXML(
                new StringAsset(descriptor.formatted(filter, Variants.Streams.class.getName())));
    assertThat(deploy(war)).isTrue();
    call("/filtered/download/servlet").get().isProblem(409, "");
    assertThatThrownBy(() -> call("/filtered/download/break/1000000").get())
        .hasCauseInstanceOf(IOException.class);
  }

  @Test
  void aSerializerThatClosesAsItFailsGetsACleanErrorWhateverTheRuntimeBuffers() throws IOException {
    assertThat(deploy(war("tables").addClass(Tables.class))).isTrue();
    for (String application : List.of("buffered", "unbuffered")) {
      for (int size : List.of(0, 10, 8191, 8192, 8193, 60_000)) {
        Call table = call("/tables/" + application + "/table/" + size);
        table.get().isUnexpected();
        Answer head = table.send("HEAD", "");
        assertThat(head.status() + " " + head.type())
            .as("HEAD %s", table.uri())
            .isEqualTo("500 application/problem+json");
      }
    }
    assertThat(log.entries()).noneMatch(entry -> entry.text().contains("was cut"));
  }

  @Test
  void theApplicationsOwnMappersWinEvenForTheSameTypes() throws IOException {
    assertThat(
            deploy(
                war(
                    "own",
                    Api.class,
                    Variants.OwnCatchAll.class,
                    Variants.OwnValidation.class,
                    Variants.Validated.class)))
        .isTrue();
    call("/own/api/throw/runtime").get().is(555, "my catch-all");
    call("/own/api/validated?size=0").get().is(422, "my validation");
    call("/own/api/status/404").get().isProblem(404);
  }

  @Test
  void escapeReportsToTheListenerAndThenRethrows() throws IOException {
    String descriptor =
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
          <error-page><exception-type>java.lang.Throwable</exception-type><location>/own.html</location></error-page>
        </web-app>""";
    WebArchive war =
        war("escape", Api.class, Variants.Listener.class).setWebXML(new StringAsset(descriptor));
    assertThat(
            deploy(
                Wars.configured(
                    war.addAsWebResource(new StringAsset("the container"), "own.html"),
                    "catchment.escape=true")))
        .isTrue();
    call("/escape/api/throw/runtime").get().is(500, "the container");
    call("/escape/api/return/checked").get().is(500, "the container");
    String id = call("/escape/api/throw/503").get().isProblem(503).errorId();
    assertThat(log.with(id)).singleElement().matches(entry -> entry.text().contains("heard"));
    assertThat(log.with("heard ")).hasSize(3);
  }

  @Test
  void redeploysLeaveNoClassLoaderBehindAndRepeatNoId() throws Exception {
    WebArchive war =
        Wars.configured(
            war("again", Api.class, Variants.Validated.class, Variants.Marker.class),
            "catchment.page.404=/api/ok");
    // Grizzly keeps the stack of the first connection that closes; let that be another WAR's.
    assertThat(core("nowhere").raw("GET")).contains("404");
    List<String> firstIds = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      assertThat(ServerContainer.server().deploy(war)).isTrue();
      call("/again/api/marker").get().is(200, "marked");
      firstIds.add(call("/again/api/stage/runtime").get().isProblem(500).errorId());
      call("/again/api/throw/unwritable").header("Accept-Language", "de").get().isProblem(409);
      call("/again/api/validated?size=0").get().isProblem(400);
      call("/again/api/nowhere").browser().get().is(404, "ok");
      ServerContainer.server().undeploy(war);
    }
    assertThat(firstIds).doesNotHaveDuplicates();
    if (!has(WARS_APART)) { // it keeps them all, which it shows with a WAR that has no jar
      long before = liveCopiesOf(Variants.Marker.class);
      WebArchive alone = with(Wars.of("alone"), Api.class, Variants.Marker.class);
      for (int i = 0; i < 3; i++) {
        assertThat(ServerContainer.server().deploy(alone)).isTrue();
        call("/alone/api/marker").get().is(200, "marked");
        ServerContainer.server().undeploy(alone);
      }
      assertThat(liveCopiesOf(Variants.Marker.class)).isEqualTo(before + 3);
      assume(WARS_APART);
    }
    // Some servers keep the last WAR that has started, until there is another.
    assertThat(deploy(war("next", Api.class, Variants.Validated.class))).isTrue();
    call("/next/api/validated?size=0").get().isProblem(400);
    Eventually.get(
        "the last class loader to go",
        () -> {
          // An idle worker thread keeps hold of the last request that it served.
          IntStream.range(0, 40).parallel().forEach(i -> core("stage/404").get());
          return liveCopiesOf(Variants.Marker.class);
        },
        copies -> copies == 0);
  }

  /** After a full collection, how many class loaders still hold their copy of the class. */
  private static long liveCopiesOf(Class<?> type) {
    String table = ServerContainer.server().liveObjects();
    assertThat(table).contains("java.lang.String");
    return table.lines().filter(line -> line.contains(type.getName())).count();
  }
}
