package dev.trueshape.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import dev.trueshape.Validator;
import org.junit.jupiter.api.Test;

/** Imports go one way: from the public API, through {@code spi}, to the internal packages. */
class RuntimeTest {
  private static final JavaClasses RUNTIME = Modules.classesOf(Modules.ROOT.resolve("runtime"));

  /** Validators of 0.1.0 call {@code Schema.uses(Validator...)}, and so that one import stays. */
  @Test
  void thePackagesHaveNoCircle() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            nameMatching("dev\\.trueshape\\.spi\\.Schema(Handle)?"), belongToAnyOf(Validator.class))
        .check(RUNTIME);
  }

  @Test
  void noInternalPackageKnowsWhatIsPublished() {
    noClasses()
        .that()
        .resideInAPackage("dev.trueshape.internal..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.trueshape").or(resideInAPackage("dev.trueshape.spi")))
        .check(RUNTIME);
  }

  @Test
  void oneClassFindsGeneratedClassesByName() {
    noClasses()
        .that()
        .doNotHaveSimpleName("GeneratedClass")
        .should()
        .callMethod(Class.class, "forName", String.class)
        .orShould()
        .callMethod(Class.class, "forName", String.class, boolean.class, ClassLoader.class)
        .check(RUNTIME);
  }
}
