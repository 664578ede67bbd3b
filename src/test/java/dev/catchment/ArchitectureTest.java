package dev.catchment;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final String INTERNAL = "dev.catchment.internal.";
  private static final Path SOURCE = Path.of("src/main/java/dev/catchment/internal");

  /** The JDK, the API, Jakarta REST and annotations. */
  private static final Pattern EVERYWHERE =
      Pattern.compile(
          "|dev\\.catchment|(javax?|org\\.xml|org\\.w3c|org\\.jspecify|jakarta\\.(ws\\.rs|annotation))\\b.*");

  private static final JavaClasses JAR =
      new ClassFileImporter()
          .importUrl(Abort.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theApiShowsNothingInternal() {
    List<String> signatures = new ArrayList<>();
    for (JavaClass type : JAR.getPackage("dev.catchment").getClasses()) {
      signatures.add(type.getAllRawSuperclasses() + " " + type.getAllRawInterfaces());
      type.getMembers().stream()
          .filter(
              member ->
                  member.getModifiers().contains(JavaModifier.PUBLIC)
                      || member.getModifiers().contains(JavaModifier.PROTECTED))
          .forEach(
              member ->
                  signatures.add(member.getFullName() + " " + member.getAllInvolvedRawTypes()));
    }
    assertThat(signatures)
        .hasSizeGreaterThan(50)
        .noneMatch(signature -> signature.contains(INTERNAL));
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(JAR);
  }

  static Stream<String> packages() {
    return JAR.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.startsWith(INTERNAL))
        .map(name -> name.substring(INTERNAL.length()))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageUsesExactlyWhatItsPackageInfoSays(String name) throws IOException {
    String info = Files.readString(SOURCE.resolve(name.replace('.', '/') + "/package-info.java"));
    Matcher line = Pattern.compile("<p>May use (.+?)\\./").matcher(info.replaceAll("\\s*\\*+", ""));
    assertThat(line.find()).as(info).isTrue();
    List<String> allowed =
        line.group(1).equals("nothing else") ? List.of() : List.of(line.group(1).split(",\\s+"));
    Set<String> used = usedBy(name);
    assertThat(used)
        .allMatch(other -> allowed.stream().anyMatch(a -> isIn(other, a)), "in " + allowed);
    assertThat(allowed).allMatch(a -> used.stream().anyMatch(other -> isIn(other, a)), "used");
  }

  private static Set<String> usedBy(String name) {
    return JAR.getPackage(INTERNAL + name).getClasses().stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(dependency -> dependency.getTargetClass().getPackageName())
        .filter(other -> !EVERYWHERE.matcher(other).matches())
        .map(other -> other.replace(INTERNAL, ""))
        .filter(other -> !other.equals(name))
        .collect(Collectors.toSet());
  }

  private static boolean isIn(String name, String parent) {
    return (name + ".").startsWith(parent + ".");
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(JAR);
  }
}
