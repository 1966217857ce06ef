package dev.trueshape.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The processor is a pipeline, and each stage knows only what it must. */
class ArchitectureTest {
  private static final String PIPELINE = "dev.trueshape.processor";
  private static final String READ = PIPELINE + ".read..";
  private static final String JACKSON = PIPELINE + ".read.jackson";
  private static final String CHECK = PIPELINE + ".check..";
  private static final String EMIT = PIPELINE + ".emit..";
  private static final String MODEL = PIPELINE + ".model..";
  private static final String CONSTRAINT = PIPELINE + ".constraint..";
  private static final String PATTERN = PIPELINE + ".pattern..";
  private static final String DIAGNOSTIC = PIPELINE + ".diagnostic..";

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(PIPELINE);

  /** JavaPoet takes its modifiers as the compiler's enum, which says nothing of any source. */
  @Test
  void onlyReadingAndErrorPositionsKnowTheCompilersModel() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PIPELINE, READ, DIAGNOSTIC)
        .should()
        .dependOnClassesThat(
            nameMatching("javax\\.lang\\.model\\.(?!element\\.Modifier$).*")
                .or(nameMatching("javax\\.annotation\\.processing\\..*")))
        .check(MAIN);
  }

  @Test
  void onlyEmittingKnowsJavaPoetsSpecs() {
    noClasses()
        .that()
        .resideOutsideOfPackage(EMIT)
        .should()
        .dependOnClassesThat(nameMatching(".*\\.javapoet\\.(\\w+Spec|JavaFile).*"))
        .check(MAIN);
  }

  /** They would tie the processor to javac, and Gradle's incremental mode forbids them. */
  @Test
  void nothingKnowsJavacsTrees() {
    noClasses().should().dependOnClassesThat(resideInAPackage("com.sun..")).check(MAIN);
  }

  @Test
  void theStagesMeetOnlyInTheModel() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer(PIPELINE)
        .definedBy(PIPELINE)
        .layer(READ)
        .definedBy(READ)
        .layer(CHECK)
        .definedBy(CHECK)
        .layer(EMIT)
        .definedBy(EMIT)
        .layer(MODEL)
        .definedBy(MODEL)
        .layer(CONSTRAINT)
        .definedBy(CONSTRAINT)
        .layer(PATTERN)
        .definedBy(PATTERN)
        .layer(DIAGNOSTIC)
        .definedBy(DIAGNOSTIC)
        .whereLayer(READ)
        .mayOnlyAccessLayers(MODEL, CONSTRAINT, DIAGNOSTIC)
        .whereLayer(CHECK)
        .mayOnlyAccessLayers(MODEL, DIAGNOSTIC)
        .whereLayer(EMIT)
        .mayOnlyAccessLayers(MODEL, DIAGNOSTIC)
        .whereLayer(CONSTRAINT)
        .mayOnlyAccessLayers(MODEL, PATTERN)
        .whereLayer(PATTERN)
        .mayNotAccessAnyLayer()
        .whereLayer(MODEL)
        .mayOnlyAccessLayers(DIAGNOSTIC)
        .whereLayer(DIAGNOSTIC)
        .mayNotAccessAnyLayer()
        .check(MAIN);
  }

  @Test
  void onlyTheEntryToReadingKnowsWhichForeignAnnotationsThereAre() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PIPELINE + ".read", JACKSON)
        .should()
        .dependOnClassesThat(resideInAPackage(JACKSON))
        .check(MAIN);
  }

  @Test
  void nothingKnowsTheRuntimesInternals() {
    noClasses()
        .should()
        .dependOnClassesThat(resideInAPackage("dev.trueshape.internal.."))
        .check(MAIN);
  }

  @Test
  void thePackagesHaveNoCycle() {
    slices().matching("dev.trueshape.(**)").should().beFreeOfCycles().check(MAIN);
  }
}
