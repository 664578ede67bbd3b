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
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However the file was saved, the result is that of the clean file. */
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

  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of("clean", "UTF-8", CLEAN),
        Arguments.of("mark-debug", "UTF-8", "\uFEFF" + CLEAN),
        Arguments.of("mark-off", "UTF-8", "\uFEFF" + OFF + DEBUG + PROD + PAGE),
        Arguments.of("mark-profile", "UTF-8", "\uFEFF" + PROD + DEBUG + OFF + PAGE),
        Arguments.of("latin", "ISO-8859-1", CLEAN),
        Arguments.of(
            "wide", "UTF-16LE", "\uFEFF" + CLEAN.replace("=", " = ").replace("\n", "\r\n")),
        Arguments.of("wide-unmarked", "UTF-16BE", CLEAN),
        Arguments.of(
            "case",
            "UTF-8",
            "Catchment.Debug=True\n%PROD.catchment.debug=FALSE\nMP.Config.Profile=Prod\n" + PAGE),
        Arguments.of("period", "UTF-8", CLEAN.replace("=prod", "=prod.")),
        Arguments.of("full-width", "UTF-8", CLEAN.replace("=prod", "=ｐｒｏｄ")),
        Arguments.of("spaces", "UTF-8", CLEAN.replace("=", "\u00a0=\u00a0").replace("\n", " \t\n")),
        Arguments.of(
            "comment", "UTF-8", DEBUG + OFF + "mp.config.profile=\"prod\" # not dev\n" + PAGE),
        Arguments.of(
            "expression",
            "UTF-8",
            "\uFEFFstage=prod\nmp.config.profile=${stage}\n"
                + DEBUG
                + OFF
                + "name=introuvé\ncatchment.page.404=/${name}.html"));
  }

  private static WebArchive saved(String name, String charset, String text) {
    return war(name, Api.class)
        .addAsWebResource(new StringAsset("gone"), "introuvé.html")
        .addAsResource(new ByteArrayAsset(text.getBytes(Charset.forName(charset))), Wars.SETTINGS);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void debugStaysOffAndThePageIsFound(String name, String charset, String text) throws IOException {
    assertThat(deploy(saved(name, charset, text))).isTrue();
    call("/" + name + "/api/throw/runtime").get().isUnexpected();
    call("/" + name + "/api/nowhere").browser().get().is(404, "gone");
    assertThat(log.entries())
        .noneMatch(entry -> entry.isCatchments() && entry.level().equals("WARN"));
  }

  @Test
  void aProfileThatTheServerCannotSeeStillHasItsFile() throws IOException {
    WebArchive war =
        saved("own-file", "UTF-8", "\uFEFF" + PROD + DEBUG)
            .addAsResource(
                new StringAsset("catchment.debug=false"),
                "META-INF/microprofile-config-prod.properties");
    assertThat(deploy(war)).isTrue();
    call("/own-file/api/throw/runtime").get().isUnexpected();
  }

  @Test
  void aProfileByTheServersOwnKeyCountsWhereTheServerKnowsThatKey() throws IOException {
    assertThat(
            deploy(
                saved(
                    "vendor",
                    "UTF-8",
                    "Catchment.Debug=true\n" + OFF + "smallrye.config.profile=prod")))
        .isTrue();
    assertThat(call("/vendor/api/throw/runtime").get().json().containsKey("stacktrace"))
        .isEqualTo(!has(SMALLRYE));
  }

  @Test
  void anotherProfileLeavesDebugOn() throws IOException {
    assertThat(deploy(saved("dev", "UTF-16", DEBUG + OFF + "mp.config.profile=dev"))).isTrue();
    assertThat(call("/dev/api/throw/runtime").get().json()).containsKey("stacktrace");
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
