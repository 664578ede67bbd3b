package dev.catchment.it;

import static dev.catchment.servers.Capability.EAR;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.HIBERNATE_VALIDATOR;
import static dev.catchment.servers.Capability.MICROPROFILE;
import static dev.catchment.servers.Capability.MP_CONFIG;
import static dev.catchment.servers.Capability.SMALLRYE;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.choices.Described;
import dev.catchment.apps.choices.Mapped;
import dev.catchment.apps.choices.Unlisted;
import dev.catchment.apps.choices.Validated;
import dev.catchment.apps.choices.WithoutServices;
import dev.catchment.apps.common.Api;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Server;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import jakarta.json.JsonObject;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jboss.as.quickstarts.shop.Quickstart;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** What the application has chosen for itself wins over Catchment. */
@Order(0) // both servers merge all WARs into one OpenAPI document, so none stays deployed here
class OwnChoicesIT extends OnServer {
  private static WebArchive plain(String name, Class<?>... classes) {
    return Wars.withoutTelemetryAndOpenApi(Wars.withCatchment(name, "src/test/webapps/choices"))
        .addClass(Api.class)
        .addClasses(classes);
  }

  private static void deployed(WebArchive war, Runnable test) throws IOException {
    Server server = ServerContainer.server();
    assertThat(server.deploy(war)).as("deployed; see %s", server.logFile()).isTrue();
    try {
      test.run();
    } finally {
      server.undeploy(war);
    }
  }

  @Test
  void codeInAPackageOfTheServersIsStillTheApplications() throws IOException {
    deployed(
        plain("quickstart", Quickstart.class),
        () -> {
          if (has(ENTERPRISE) && !has(WAS)) { // the other readers throw no ProcessingException
            call("/quickstart/api/quickstart").post("{").is(422, "own");
          }
          call("/quickstart/api/quickstart").get().isProblem(404, "'detail':'No such member'");
        });
  }

  @Test
  void whatAMapperThrowsIsALogged500() throws IOException {
    deployed(
        plain("throwing-mapper", Mapped.class),
        () -> {
          for (String path : List.of("plain", "wrapped")) {
            Answer answer = call("/throwing-mapper/api/mapped/" + path).get().isUnexpected();
            assertThat(log.about(answer).level()).isEqualTo("ERROR");
          }
        });
  }

  @Test
  void whoeverCallsAMapperIsToldTheTruth() throws IOException {
    deployed(
        plain("asking", Mapped.class),
        () -> {
          call("/asking/api/mapped/asked").get().is(200, "410 Sold");
          String id =
              call("/asking/api/mapped/passed-on")
                  .get()
                  .isProblem(410, "'detail':'Sold'")
                  .errorId();
          assertThat(log.with("/mapped/passed-on"))
              .singleElement()
              .matches(entry -> entry.text().contains(id));
        });
  }

  @Test
  void withoutServicesTheScannedMapperAnswersAlone() throws IOException {
    deployed(
        Wars.withoutTelemetryAndOpenApi(Wars.withCatchment("no-services"))
            .addClasses(WithoutServices.class, Mapped.class),
        () -> {
          call("/no-services/api/nowhere").get().isProblem(404, "'code':'not-found'");
          assertThat(call("/no-services/api/nowhere").browser().get().body())
              .contains("<title>404");
          Answer bug = call("/no-services/api/mapped/bug").get().isUnexpected();
          assertThat(log.about(bug).level()).isEqualTo("ERROR");
        });
  }

  @Test
  @Needs(HIBERNATE_VALIDATOR)
  void validationMessagesStayTheApplications() throws IOException {
    deployed(
        plain("messages", Validated.class),
        () -> {
          assertThat(errors("messages", "en", "{'guests':51}"))
              .containsExactly("#/guests at most 50");
          assertThat(errors("messages", "en", "{'from':10}")).containsExactly("# 10 is too late");
          assertThat(errors("messages", "it", "{'note':'long'}"))
              .containsExactly("#/note meno di 2");
          assertThat(errors("messages", "en, it", "{'note':'long'}"))
              .containsExactly("#/note keep it under 2");
          assertThat(errors("messages", "de", "{'price':0}"))
              .containsExactly("#/price muss größer oder gleich 1 sein");
          assertThat(log.errors()).isEmpty();
        });
  }

  @Test
  @Needs(HIBERNATE_VALIDATOR)
  void itsInterpolatorIsUsed() throws IOException {
    String xml =
        """
        <validation-config xmlns="https://jakarta.ee/xml/ns/validation/configuration" version="3.0">
          <message-interpolator>%s</message-interpolator>
        </validation-config>""";
    deployed(
        plain("interpolator", Validated.class)
            .addAsResource(
                new StringAsset(xml.formatted(Validated.OwnInterpolator.class.getName())),
                "META-INF/validation.xml"),
        () ->
            // WildFly passes it the client's language, and Payara passes none.
            assertThat(errors("interpolator", "es", "{'note':'long'}"))
                .singleElement()
                .isIn("#/note own in es", "#/note own"));
  }

  private static List<String> errors(String war, String language, String json) {
    return call("/" + war + "/api/validated")
        .header("Accept-Language", language)
        .post(json)
        .isProblem(400)
        .errors();
  }

  @Test
  @Needs(MICROPROFILE)
  void itsOpenApiSchemaAndFilterAreKept() throws IOException {
    deployed(
        Wars.configured(
            Wars.withCatchment("described").addClasses(Api.class, Described.class),
            "mp.openapi.filter=${my.filter}\nmy.filter=" + Described.Filter.class.getName()),
        () -> {
          JsonObject document = call("/openapi").accept("application/json").get().json();
          assertThat(document.getValue("/components/schemas/Problem").toString())
              .contains("[\"LATE\",\"DAMAGED\"]");
          assertThat(document.getJsonObject("paths").toString())
              .contains("seen by own filter", "#/components/schemas/CatchmentProblem");
          assertThat(document.getJsonObject("paths").entrySet())
              .filteredOn(path -> path.getKey().endsWith("/own-default"))
              .singleElement()
              .satisfies(
                  path ->
                      assertThat(
                              path.getValue()
                                  .asJsonObject()
                                  .getValue("/put/responses")
                                  .asJsonObject())
                          .containsOnlyKeys("204", "default"));
        });
  }

  @Test
  @Needs({EAR, MICROPROFILE})
  void itsOpenApiFilterIsKeptWithTheJarInTheLibOfAnEar() throws IOException {
    String setting = "mp.openapi.filter=" + Described.Filter.class.getName();
    WebArchive war =
        Wars.configured(Wars.of("hiding").addClasses(Api.class, Described.class), setting);
    EnterpriseArchive ear =
        ShrinkWrap.create(EnterpriseArchive.class, "hiding.ear")
            .addAsModule(war)
            .addAsLibrary(new File(System.getProperty("jar")));
    if (!has(SMALLRYE)) { // Payara reads no WAR's settings in an EAR
      ear.addAsLibrary(
          ShrinkWrap.create(JavaArchive.class, "settings.jar")
              .addAsResource(new StringAsset(setting), Wars.SETTINGS));
    }
    ServerContainer.withEar(
        ear,
        (server, own) -> {
          String document =
              new Call(server.uri(), "/openapi").accept("application/json").get().body();
          assertThat(document)
              .contains("/described", "seen by own filter")
              .doesNotContain("/internal");
          // Only Liberty lets Catchment's filter run from there.
          assertThat(List.of(document.contains("4XX"), document.contains("ParcelLostProblem")))
              .containsOnly(has(WAS));
        });
  }

  @Test
  @Needs(MP_CONFIG)
  void aConfigSourceThatListsNoKeysDeploysWhereItDoesWithoutTheJar() throws IOException {
    // Payara's own OpenAPI refuses it.
    assertThat(deploysWithUnlisted(Wars.withCatchment("unlisted")))
        .isEqualTo(deploysWithUnlisted(Wars.of("unlisted-alone")));
  }

  private static boolean deploysWithUnlisted(WebArchive war) throws IOException {
    Wars.withoutTelemetryAndOpenApi(war)
        .addClasses(Api.class, Quickstart.class, Unlisted.class)
        .addAsResource(
            new StringAsset(Unlisted.class.getName()),
            "META-INF/services/" + ConfigSource.class.getName());
    boolean deployed = ServerContainer.server().deploy(war);
    if (deployed) {
      ServerContainer.server().undeploy(war);
    }
    return deployed;
  }
}
