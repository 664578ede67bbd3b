package dev.catchment.internal.openapi;

import dev.catchment.internal.support.reflect.Types;
import java.io.BufferedInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Finds a WAR's resources and declared errors by reading its class files, and loads no other class.
 * An OpenAPI filter is not told an operation's method, and WildFly calls it before the application
 * has started.
 */
final class WarClasses {

  private static final String WEB_INF = "/WEB-INF/";

  private final String webInf;
  private final ClassLoader loader;
  private final Set<String> annotated = new TreeSet<>();
  private final Map<String, List<String>> subtypes = new HashMap<>();

  /** {@code webInf} is the URL of that folder, and ends with a slash. */
  WarClasses(String webInf, ClassLoader loader) {
    this.webInf = webInf;
    this.loader = loader;
  }

  /** Empty if neither the loader's own classes nor this jar are in a WAR. */
  static Optional<WarClasses> of(ClassLoader loader) throws IOException {
    Stream<URL> jar =
        Stream.ofNullable(WarClasses.class.getProtectionDomain().getCodeSource())
            .map(CodeSource::getLocation);
    Stream<URL> classes =
        Collections.list(loader.getResources("")).stream()
            .filter(url -> url.getPath().contains(WEB_INF + "classes"));
    return Stream.concat(classes, jar)
        .map(url -> String.valueOf(url).replace(" ", "%20"))
        .filter(url -> url.contains(WEB_INF))
        .findFirst()
        .map(url -> new WarClasses(url.substring(0, url.lastIndexOf(WEB_INF)) + WEB_INF, loader));
  }

  /**
   * The annotated classes and their subclasses, in this folder of {@code WEB-INF} and in those that
   * were read before.
   */
  List<Class<?>> read(String folder) throws IOException {
    URI uri = URI.create(webInf + folder + "/");
    if (uri.getScheme().equals("file")) {
      readFolder(Path.of(uri));
    } else if (uri.getScheme().endsWith("jar")) { // Liberty need not unpack a WAR
      String war = uri.getRawSchemeSpecificPart().replaceFirst("!/.*", "");
      try (FileSystem archive = FileSystems.newFileSystem(Path.of(URI.create(war)))) {
        readFolder(archive.getPath(WEB_INF + folder));
      }
    } else {
      // WildFly's virtual file system opens a folder as an archive of all that is in it and in its
      // jars.
      try (InputStream in = uri.toURL().openStream()) {
        if (in instanceof ZipInputStream archive) {
          readArchive(archive);
        }
      } catch (FileNotFoundException noSuchFolder) {
        // A WAR needs neither classes nor libraries of its own.
      }
    }
    Set<String> names = new TreeSet<>();
    annotated.forEach(name -> addWithSubtypes(name, names));
    return names.stream().flatMap(name -> Types.load(name, loader).stream()).toList();
  }

  private void readFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.toString().endsWith(".class")) {
          note(Files.readAllBytes(file));
        } else if (file.toString().endsWith(".jar")) {
          try (ZipInputStream archive =
              new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            readArchive(archive);
          }
        }
      }
    }
  }

  private void readArchive(ZipInputStream archive) throws IOException {
    for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
      if (entry.getName().endsWith(".class")) {
        note(archive.readAllBytes());
      }
    }
  }

  private void note(byte[] bytes) {
    ClassFile file = ClassFile.parse(bytes).orElse(null);
    if (file != null) {
      file.supertypes()
          .forEach(
              parent ->
                  subtypes.computeIfAbsent(parent, first -> new ArrayList<>()).add(file.name()));
      if (file.annotated()) {
        annotated.add(file.name());
      }
    }
  }

  private void addWithSubtypes(String name, Set<String> names) {
    if (names.add(name)) {
      subtypes.getOrDefault(name, List.of()).forEach(subtype -> addWithSubtypes(subtype, names));
    }
  }
}
