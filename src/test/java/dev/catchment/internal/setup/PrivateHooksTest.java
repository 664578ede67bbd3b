package dev.catchment.internal.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.support.reflect.Types;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivateHooksTest {
  private static final ClassLoader LOADER = PrivateHooksTest.class.getClassLoader();
  private static final Pattern FOREIGN_NAME =
      Pattern.compile("(?:org|com|io|tools)(?:\\.[a-z0-9_]+)+\\.[A-Z][\\w$]*(?:\\.\\w+)?");

  /** These are a library's API. */
  private static final Pattern API =
      Pattern.compile(
          ".*(Exception|Error|Report|Fault|Servlet|Dispatcher|ServletContainer)|.*\\.annotations?\\..*|(org\\.eclipse\\.microprofile|io\\.opentelemetry)\\..*");

  @RegisterExtension final LogRecords log = new LogRecords();

  /** Has its own copy of Yasson, in which one file is missing or empty. */
  private static URLClassLoader yassonWithout(String file) {
    URL jar =
        Types.load("org.eclipse.yasson.YassonConfig", LOADER)
            .orElseThrow()
            .getProtectionDomain()
            .getCodeSource()
            .getLocation();
    return new URLClassLoader(new URL[] {jar}, LOADER) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.equals(file)) {
          throw new ClassNotFoundException(name);
        } else if (!name.startsWith("org.eclipse.yasson.")) {
          return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
      }

      @Override
      public InputStream getResourceAsStream(String name) {
        return name.equals(file) ? InputStream.nullInputStream() : super.getResourceAsStream(name);
      }
    };
  }

  @Test
  void allHooksBindToTheLibrariesOfThisJvm() {
    assertThat(new PrivateHooks(List.of(LOADER)).broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "org.eclipse.yasson.internal.DeserializationContextImpl, telling a bad body from a bad class",
    "yasson-messages.properties,                             telling a bad body from a bad class",
    "org.eclipse.yasson.internal.model.CreatorModel,         the place of a bad value in a body"
  })
  void aHookThatIsGoneNamesItsFeature(String file, String feature) throws IOException {
    try (URLClassLoader other = yassonWithout(file)) {
      assertThat(new PrivateHooks(List.of(other)).broken().keySet())
          .anyMatch(name -> name.startsWith(feature));
    }
  }

  @Test
  void anApplicationStartsAndGetsOneWarning() throws Exception {
    Thread thread = Thread.currentThread();
    try (URLClassLoader other = yassonWithout("yasson-messages.properties")) {
      thread.setContextClassLoader(other);
      try (InProcess app = new InProcess()) {
        app.call("nowhere").get().isProblem(404);
      }
    } finally {
      thread.setContextClassLoader(LOADER);
    }
    assertThat(log.with("A library differs"))
        .singleElement()
        .asString()
        .startsWith("WARNING")
        .contains("telling a bad body from a bad class (it needs yasson-messages.properties");
  }

  /** A new hook has to enter the list, or else {@code unchecked-hooks.txt} with the reason. */
  @Test
  void everyClassAndMethodThatTheCodeNamesIsListed() throws Exception {
    List<List<String>> lines = new ArrayList<>();
    for (String file : List.of("private-hooks.txt", "/unchecked-hooks.txt")) {
      Files.readAllLines(Path.of(PrivateHooks.class.getResource(file).toURI()))
          .forEach(line -> lines.add(List.of(line.split("[ \\[\\]|]+", -1))));
    }
    Set<String> named = new TreeSet<>();
    Path classes =
        Path.of(PrivateHooks.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        FOREIGN_NAME
            .matcher(Files.readString(file, ISO_8859_1))
            .results()
            .forEach(name -> named.add(name.group()));
      }
    }
    assertThat(named)
        .hasSizeGreaterThan(100)
        .filteredOn(
            name ->
                !API.matcher(name).matches() && lines.stream().noneMatch(line -> lists(line, name)))
        .isEmpty();
  }

  /** A frame is matched by the start of its class or its method. */
  private static boolean lists(List<String> words, String name) {
    return words.stream()
        .anyMatch(
            word -> (word + "$").startsWith(name) || (words.get(0) + "." + word).startsWith(name));
  }
}
