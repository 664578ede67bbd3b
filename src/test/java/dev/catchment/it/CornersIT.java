package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.UNDERTOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Outside;
import dev.catchment.apps.variants.Corners;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import org.slf4j.spi.SLF4JServiceProvider;

/** The ways through the adapters, and the WARs, that the other classes leave out. */
class CornersIT extends Deploying {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  @Needs(CDI)
  void aHandlersOwnEntityReplacesWhateverWasBegunInsideTheApiAndOutside() throws IOException {
    WebArchive war =
        war("corners", Api.class, Outside.class, Corners.Resources.class, Corners.OwnFormat.class);
    assertThat(deploy(Wars.configured(war, "catchment.page.4xx=bean:own"))).isTrue();

    Answer outside = call("/corners/outside/abort").get().is(404, "{\"code\":404}");
    assertThat(outside.type() + outside.header("X-Handled")).isEqualTo("application/jsonyes");
    assertThat(call("/corners/api/corner/written").get().is(409, "{\"code\":409}").header("ETag"))
        .isNull();
    assertThat(
            call("/corners/api/corner/returned")
                .get()
                .is(410, "{\"code\":410}")
                .header("Cache-Control"))
        .isEqualTo("private");
    assertThat(call("/corners/api/corner/redirect").get().is(302, "").header("Location"))
        .isEqualTo("/no uri|at all");
    call("/corners/api/corner/elsewhere").get().is(200, "418");
  }

  @Test
  void aBuildersFeatureCountsWhenAnotherFeatureRegistersIt() throws IOException {
    assertThat(deploy(war("nested", Api.class, Corners.Nesting.class))).isTrue();
    assertThat(log.about(call("/nested/api/throw/checked").get().isProblem(502)).level())
        .isEqualTo("ERROR");
  }

  @Test
  void aWarWithoutAnApplicationStillGetsItsPagesAndOnWildFlyAWarning() throws IOException {
    WebArchive war =
        Wars.withoutTelemetryAndOpenApi(Wars.withCatchment("no-api"))
            .addAsWebResource(new StringAsset("gone"), "404.html");
    assertThat(deploy(Wars.configured(war, "catchment.page.404=/404.html"))).isTrue();
    call("/no-api/nowhere").browser().get().is(404, "gone");
    assertThat(log.entries())
        .filteredOn(entry -> entry.text().contains("WFLYRS0015"))
        .hasSize(has(UNDERTOW) ? 1 : 0);
  }

  /** This SLF4J drops all that it gets, and WildFly is kept from putting its own in its place. */
  @Test
  void theRecordIsInTheServersLogAlthoughTheWarBundlesSlf4j() throws IOException {
    WebArchive war =
        war("slf4j", Api.class)
            .addAsLibrary(Wars.jarOf(SLF4JServiceProvider.class))
            .addAsServiceProvider(SLF4JServiceProvider.class, NOP_FallbackServiceProvider.class);
    war.delete("WEB-INF/jboss-deployment-structure.xml");
    assertThat(deploy(Wars.without(war, "logging"))).isTrue();
    assertThat(log.about(call("/slf4j/api/throw/runtime").get().isProblem(500)).isCatchments())
        .isTrue();
  }
}
