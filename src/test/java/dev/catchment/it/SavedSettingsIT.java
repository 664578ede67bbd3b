package dev.catchment.it;

import static dev.catchment.servers.Capability.EAR;
import static dev.catchment.servers.Capability.SMALLRYE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Call;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** A saved file that the server reads too, in its own way. {@code SavedSettingsTest} has more. */
@Order(OnServer.WITH_ANOTHER_SERVER)
class SavedSettingsIT extends Deploying {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  private static final String DEBUG = "catchment.debug=true\n";
  private static final String OFF = "%prod.catchment.debug=false\n";
  private static final String PROD = "mp.config.profile=prod\n";
  private static final String PAGE = "catchment.page.404=/introuvé.html\n";
  private static final String CLEAN = DEBUG + OFF + PROD + PAGE;

  private static WebArchive saved(String name, String charset, String text) {
    return war(name, Api.class)
        .addAsWebResource(new StringAsset("gone"), "introuvé.html")
        .addAsResource(new ByteArrayAsset(text.getBytes(Charset.forName(charset))), Wars.SETTINGS);
  }

  /** The server misses the profile behind the mark, and so reads that debug is on. */
  @Test
  void aFileThatTheServerMisreadsKeepsItsProfileAndItsExpressions() throws IOException {
    String text =
        String.join(
            "\r\n",
            "\uFEFFMP.Config.Profile\u00a0=\u00a0${stage}",
            "stage=prod",
            DEBUG,
            "name=introuvé",
            "catchment.page.404=/${name}.html");
    WebArchive war =
        saved("misread", "UTF-8", text)
            .addAsResource(
                new StringAsset("catchment.debug=false"),
                "META-INF/microprofile-config-prod.properties");
    assertThat(deploy(war)).isTrue();
    call("/misread/api/throw/runtime").get().isUnexpected();
    call("/misread/api/nowhere").browser().get().is(404, "gone");
    assertThat(log.entries())
        .noneMatch(entry -> entry.isCatchments() && entry.level().equals("WARN"));
  }

  @Test
  void aProfileByTheServersOwnKeyCountsWhereTheServerKnowsThatKey() throws IOException {
    String text = "Catchment.Debug=true\n" + OFF + PAGE + "smallrye.config.profile=prod";
    assertThat(deploy(saved("vendor", "ISO-8859-1", text))).isTrue();
    assertThat(call("/vendor/api/throw/runtime").get().json().containsKey("stacktrace"))
        .isEqualTo(!has(SMALLRYE));
    call("/vendor/api/nowhere").browser().get().is(404, "gone");
  }

  @Test
  @Needs(EAR)
  void theSameHoldsInAnEar() throws IOException {
    ServerContainer.withEar(
        ShrinkWrap.create(EnterpriseArchive.class, "saved.ear")
            .addAsModule(saved("in-ear", "UTF-16", CLEAN)),
        (server, own) -> {
          new Call(server.uri(), "/in-ear/api/throw/runtime").get().isUnexpected();
          new Call(server.uri(), "/in-ear/api/nowhere").browser().get().is(404, "gone");
        });
  }
}
