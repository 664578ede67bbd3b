package dev.catchment.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program that some tests need and that Maven cannot fetch. Where it is missing those tests are
 * left out, unless the environment has {@code REQUIRE_PROGRAMS=true}.
 */
public enum Program {
  POSTGRESQL("PostgreSQL", "postgresql", "pg_ctl"),
  MARIADB("MariaDB", "mariadb-server-core", "mariadbd"),
  CHROMIUM("Chromium", "chromium", "chromium chromium-browser google-chrome");

  private final String title;
  private final String debianPackage;
  private final String commands;

  Program(String title, String debianPackage, String commands) {
    this.title = title;
    this.debianPackage = debianPackage;
    this.commands = commands;
  }

  /** Whether the program was found. Under {@code REQUIRE_PROGRAMS} a missing one throws. */
  public boolean isInstalled() {
    boolean found = find().isPresent();
    if (!found && Boolean.parseBoolean(System.getenv("REQUIRE_PROGRAMS"))) {
      throw new IllegalStateException(advice());
    }
    return found;
  }

  public Path path() {
    return find().orElseThrow(() -> new IllegalStateException(advice()));
  }

  public String advice() {
    return "%s is not installed. Install it (on Debian: apt-get install %s), or put the folder of %s on the PATH."
        .formatted(title, debianPackage, commands.split(" ", 2)[0]);
  }

  private Optional<Path> find() {
    List<String> files =
        Stream.of(commands.split(" ")).flatMap(name -> Stream.of(name, name + ".exe")).toList();
    return folders()
        .flatMap(folder -> files.stream().map(name -> new File(folder, name)))
        .filter(File::isFile)
        .map(File::toPath)
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Debian keeps both database servers off a user's PATH. */
  private static Stream<String> folders() {
    Stream<String> postgres =
        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
            .flatMap(Stream::of)
            .map(version -> version + "/bin")
            .sorted(Comparator.reverseOrder());
    return Stream.concat(
        Pattern.compile(File.pathSeparator).splitAsStream(System.getenv("PATH")),
        Stream.concat(Stream.of("/usr/sbin"), postgres));
  }

  /** PostgreSQL, MariaDB and Chromium each need special handling to run as root. */
  public static boolean runsAsRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
