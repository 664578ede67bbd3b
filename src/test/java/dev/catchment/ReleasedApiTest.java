package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the API against the signatures of all releases. It needs no git history, unlike the
 * comparison of the jars in {@code .ci/run}.
 */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

  private final List<String> present = signature();

  @Test
  void everyReleasedDeclarationIsStillThere() throws IOException {
    assertThat(present).containsAll(Files.readAllLines(RELEASED));
  }

  @Test
  void noReleasedTypeHasAnotherMethodToImplement() throws IOException {
    List<String> released = Files.readAllLines(RELEASED);
    Set<String> types = released.stream().map(ReleasedApiTest::type).collect(Collectors.toSet());
    assertThat(present)
        .filteredOn(line -> types.contains(type(line)) && line.matches(".* abstract .*\\)[^=]*"))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  /** Leaves in {@code target} the file that replaces released-api.txt at the next release. */
  @AfterAll
  static void writeSignature() throws IOException {
    Files.write(Path.of("target/api.txt"), signature());
  }

  private static String type(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static List<String> signature() {
    return new ClassFileImporter()
            .importUrl(Abort.class.getProtectionDomain().getCodeSource().getLocation())
            .getPackage("dev.catchment")
            .getClasses()
            .stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(type -> declarations(type).map(line -> type.getSimpleName() + ": " + line))
            .map(line -> line.replaceAll("\\b(java\\.(lang|util)|dev\\.catchment)\\.(?=[A-Z])", ""))
            .sorted()
            .toList();
  }

  private static Stream<String> declarations(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Stream.of(type.getGenericInterfaces()))
                .map(parent -> "is a " + parent.getTypeName()),
            Stream.of(type.getAnnotations())
                .map(annotation -> "@" + annotation.annotationType().getName()),
            Stream.of(type.getFields()).map(Field::toGenericString),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .map(ReleasedApiTest::declaration))
        .flatMap(lines -> lines);
  }

  private static String declaration(Method method) {
    Object value = method.getDefaultValue();
    return method.toGenericString() + (value == null ? "" : " = \"" + value + "\"");
  }
}
