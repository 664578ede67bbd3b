package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import jakarta.json.JsonObject;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An application at the root path that overrides getClasses(), with debug on. */
class RootIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.root();
  }

  @ParameterizedTest
  @CsvSource({"404, static", "409, jsp 409", "410, resource 410"})
  void pagesAreFoundAndServeEveryone(int status, String page) {
    if (status == 410) {
      assume(CDI);
    } else if (status == 409 && has(WAS)) { // nothing leads to its JSP engine past "/*"
      assertThat(log.about(call("/root/throw/409").get().isProblem(409)).text())
          .contains("Nothing serves this path");
      return;
    }
    for (String way : List.of("throw", "stage")) {
      Answer answer = call("/root/" + way + "/" + status).get().is(status, page);
      assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }
  }

  @Test
  void debugRevealsOnlyUnexpectedFailures() {
    JsonObject problem = call("/root/throw/runtime").get().json();
    assertThat(problem.getString("error")).isEqualTo("java.lang.IllegalStateException: secret");
    assertThat(problem.getString("stacktrace")).contains("Throwing.make(");
    call("/root/throw/500?text=secret").get().isProblem(500, "");
    call("/root/throw/400").get().isProblem(400, "");
    assertThat(ServerLog.whole().with("catchment.debug is on"))
        .extracting(ServerLog.Entry::level)
        .contains("WARN");
  }

  @Test
  void theDebugPageShowsCausesFramesRequestAndFiltersButNoCredentials() {
    String page =
        call("/root/throw/caused?access_token=hush1&page=2")
            .browser()
            .header("Authorization", "Bearer hush2")
            .header("Cookie", "id=hush3")
            .header("X-Api-Key", "hush4")
            .header("Referer", "http://127.0.0.1/?password=hush5")
            .header("X-Note", "shown")
            .get()
            .body();
    assertThat(page)
        .containsSubsequence(
            "IllegalStateException: secret",
            "Throwing.make",
            "<details>",
            "frames of the server",
            "Caused by jakarta.ws.rs.NotFoundException",
            "page=2",
            "shown",
            "Root$Passing")
        .doesNotContain("hush");
  }
}
