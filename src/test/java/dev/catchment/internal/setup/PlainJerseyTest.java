package dev.catchment.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Ports;
import dev.catchment.support.Call;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a JVM of its own, whose class path has Jersey, and no JSON library or other optional API. */
class PlainJerseyTest {
  private static final Pattern NEEDED =
      Pattern.compile(
          "(jersey-(common|client|server|hk2|container-grizzly2-http)|grizzly-(framework|http|http-server)"
              + "|hk2-\\w+|osgi-resource-locator|aopalliance-repackaged|javassist"
              + "|jakarta\\.(ws\\.rs|annotation|inject|validation)-api)-\\d.*");

  /** Serves until its input ends. */
  public static final class Main {
    public static void main(String[] arguments) throws IOException {
      var server =
          GrizzlyHttpServerFactory.createHttpServer(
              URI.create(arguments[0]), new ResourceConfig(Throwing.class));
      System.out.println("ready");
      System.in.readAllBytes();
      server.shutdownNow();
    }

    private Main() {}
  }

  @Test
  void worksWithoutCdiServletsJpaOrMicroProfile(@TempDir Path folder) throws Exception {
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(
                entry ->
                    new File(entry).isDirectory()
                        || NEEDED.matcher(new File(entry).getName()).matches())
            .collect(Collectors.joining(File.pathSeparator));
    URI uri = URI.create("http://127.0.0.1:" + Ports.reserve());
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            classPath,
            Main.class.getName(),
            uri + "/");
    builder.environment().put("CATCHMENT_STATUS_JAVA_IO_IOEXCEPTION", "502");
    Process jersey = builder.redirectError(folder.resolve("log").toFile()).start();
    try {
      assertThat(jersey.inputReader(UTF_8).readLine())
          .as(() -> contentOf(folder.resolve("log").toFile()))
          .isEqualTo("ready");
      new Call(uri, "/nowhere").get().isProblem(404, "'code':'not-found'");
      new Call(uri, "/throw/problem").get().isProblem(409, "'detail':'Sold out','sku':'A-1'");
      new Call(uri, "/throw/checked").get().isProblem(502, "");
      new Call(uri, "/json-only")
          .header("Content-Type", "application/json;charset=nope")
          .send("POST", "{}")
          .isProblem(400);
      assertThat(new Call(uri, "/nowhere").browser().get().body()).contains("<title>404 Not Found");
      new Call(uri, "/throw/unwritable").get().isProblem(409, "'good':1");
      String id = new Call(uri, "/stage/runtime").get().isUnexpected().errorId();
      assertThat(folder.resolve("log"))
          .content()
          .containsOnlyOnce("errorId=" + id)
          .contains(
              "Found: Jersey",
              "No Servlet, so off",
              "No JSON library, so off",
              "There is no JSON library to write")
          .doesNotContain("NoClassDefFoundError");
    } finally {
      jersey.destroy();
    }
  }
}
