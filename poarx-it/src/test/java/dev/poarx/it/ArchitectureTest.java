package dev.poarx.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.poarx");
  private static final String[] FAMILIES = {"dev.poarx.marginals..", "dev.poarx.copulas.."};

  @Test
  void nothingNamesAShippedFamily() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FAMILIES)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(FAMILIES)
        .check(CLASSES);
  }

  @Test
  void onlyTheWiringKnowsGuice() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.poarx", "dev.poarx.guice")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(CLASSES);
  }

  @Test
  void theCommandLineReachesTheEnginesThroughTheFrontDoor() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.poarx.cli..", "dev.poarx.io..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.poarx.estimation..", "dev.poarx.forecast..")
        .check(CLASSES);
  }

  /** A public package and its own internals count as one. */
  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.poarx.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("dev.poarx.(*).internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
