package dev.catchment;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String INTERNAL = "dev.catchment.internal.";
  private static final JavaClasses JAR =
      new ClassFileImporter()
          .importUrl(Abort.class.getProtectionDomain().getCodeSource().getLocation());

  /** A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "support.text",
          "support.reflect",
          "core.settings",
          "core.request",
          "vendor",
          "integration.telemetry",
          "core.unwrap",
          "core.filters",
          "core.rules",
          "core.report",
          "core.render",
          "pipeline",
          "integration.cdi",
          "setup",
          "response",
          "servlet",
          "rest",
          "integration.openapi");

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
  void stagesImportOneWay() {
    assertThat(JAR.getPackage("dev.catchment.internal").getClassesInPackageTree())
        .allMatch(
            type ->
                ORDER.stream().anyMatch(name -> type.getName().startsWith(INTERNAL + name + ".")));
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later =
          ORDER.stream().skip(i + 1L).map(name -> INTERNAL + name + "..").toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + ORDER.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(JAR);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jakarta.enterprise..,               integration.cdi\\..*",
    "jakarta.servlet..,                  servlet\\..*",
    "jakarta.validation..,               rest.Validation.*|core.rules.input.(Validation|Violation).*|vendor.Hibernate.*",
    "jakarta.transaction..,              rest.TransactionalMapper",
    "jakarta.ejb..,                      Abort|RethrowException",
    "org.eclipse.microprofile.config..,  core.settings.MicroProfileConfig.*|integration.openapi\\..*",
    "org.eclipse.microprofile.openapi.., integration.openapi\\..*",
    "io.opentelemetry..,                 integration.telemetry.OpenTelemetryBridge.*",
    "com.fasterxml..,                    rest.JacksonMappers.*",
    "org.glassfish..,                    vendor.Jersey.*",
    "org.jboss..,                        vendor.Resteasy.*"
  })
  void anOptionalApiIsTouchedOnlyInItsOwnPlaces(String api, String places) {
    noClasses()
        .that()
        .haveNameNotMatching("dev.catchment.(internal.)?(" + places + ")")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(api)
        .check(JAR);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(JAR);
  }
}
