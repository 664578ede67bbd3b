package dev.catchment;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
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

  @ParameterizedTest
  @CsvSource({
    "jakarta.enterprise..,               integration.cdi\\..*",
    "jakarta.servlet..,                  (servlet|setup)\\..*",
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
