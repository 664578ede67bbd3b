package dev.catchment.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ArchivePath;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Builds WARs around the packaged jar. */
public final class Wars {
  public static final String SETTINGS = "META-INF/microprofile-config.properties";

  private static final Pattern CLASS = Pattern.compile("/WEB-INF/classes/(.*)\\.class");

  private Wars() {}

  /** A WAR with the jar in WEB-INF/lib, and the files of the given folders. */
  public static WebArchive withCatchment(String name, String... folders) {
    return of(name, folders)
        .addAsLibrary(new File(Objects.requireNonNull(System.getProperty("jar"), "-Djar")));
  }

  /** A WAR with only the files of the given folders. */
  public static WebArchive of(String name, String... folders) {
    WebArchive war = ShrinkWrap.create(WebArchive.class, name + ".war");
    for (String folder : folders) {
      Path root = Path.of(folder);
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(Files::isRegularFile)
            .forEach(
                file ->
                    war.addAsWebResource(
                        file.toFile(), root.relativize(file).toString().replace('\\', '/')));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return war;
  }

  /** Keeps WildFly's optional subsystems, and so their APIs, from the WAR, as on a stock server. */
  public static WebArchive withoutTelemetryAndOpenApi(WebArchive war) {
    return without(war, "opentelemetry", "microprofile-telemetry", "microprofile-openapi-smallrye");
  }

  public static WebArchive withoutOpenApi(WebArchive war) {
    return without(war, "microprofile-openapi-smallrye");
  }

  public static WebArchive without(WebArchive war, String... subsystems) {
    String structure =
        Stream.of(subsystems)
            .map(name -> "<subsystem name=\"" + name + "\"/>")
            .collect(
                Collectors.joining(
                    "",
                    "<jboss-deployment-structure><deployment><exclude-subsystems>",
                    "</exclude-subsystems></deployment></jboss-deployment-structure>"));
    return war.addAsWebInfResource(new StringAsset(structure), "jboss-deployment-structure.xml");
  }

  /** Gives the WAR a microprofile-config.properties. */
  public static WebArchive configured(WebArchive war, String properties) {
    return war.addAsResource(new ByteArrayAsset(properties.getBytes(UTF_8)), SETTINGS);
  }

  /** The jar on the class path that holds this class. */
  public static File jarOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Takes out the classes that need, or are nested in one that needs, what the platform lacks. */
  static WebArchive withoutWhatNeedsMore(WebArchive war, Platform platform) throws IOException {
    for (ArchivePath path : war.getContent().keySet()) {
      Matcher file = CLASS.matcher(path.get());
      try {
        if (file.matches()
            && needsMore(
                Class.forName(file.group(1).replace('/', '.'), false, Wars.class.getClassLoader()),
                platform)) {
          war.delete(path);
        }
      } catch (ClassNotFoundException e) {
        throw new IOException(e);
      }
    }
    return war;
  }

  private static boolean needsMore(Class<?> type, Platform platform) {
    return type != null
        && (!platform.lacks(type).isEmpty() || needsMore(type.getEnclosingClass(), platform));
  }
}
