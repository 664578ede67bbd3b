package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.junit.jupiter.api.Test;

/**
 * A method that an API gains would pass a wrapper by. So each one that a wrapper leaves to its
 * parent is listed here, once someone has seen that this is right.
 */
class WrappedApisTest {
  private static final Path CONSIDERED = Path.of("src/test/resources/inherited-methods.txt");

  private static final List<Class<?>> APIS =
      List.of(
          ServletRequest.class,
          ServletResponse.class,
          AsyncContext.class,
          InputStream.class,
          OutputStream.class,
          Writer.class,
          OASFilter.class);

  @Test
  void eachMethodOfAWrappedApiIsOverriddenOrHasBeenConsidered() throws IOException {
    List<Class<?>> wrappers =
        new ClassFileImporter()
            .importUrl(Abort.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .filter(
                    type ->
                        !type.isAnonymousClass() && APIS.stream().anyMatch(type::isAssignableTo))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    assertThat(wrappers).hasSizeGreaterThan(10);
    assertThat(wrappers.stream().flatMap(WrappedApisTest::inherited).distinct().sorted())
        .as("methods to override, or else to add to %s", CONSIDERED)
        .isSubsetOf(Files.readAllLines(CONSIDERED));
  }

  private static Stream<String> inherited(Class<?> wrapper) {
    return Stream.of(wrapper.getMethods())
        .filter(
            method ->
                method.getDeclaringClass() != wrapper && method.getDeclaringClass() != Object.class)
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .map(
            method ->
                Stream.of(method.getParameterTypes())
                    .map(Class::getSimpleName)
                    .collect(
                        Collectors.joining(
                            ", ", wrapper.getSimpleName() + "." + method.getName() + "(", ")")));
  }
}
