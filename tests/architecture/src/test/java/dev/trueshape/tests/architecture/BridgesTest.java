package dev.trueshape.tests.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import dev.trueshape.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever our bridges do, anyone's can. */
class BridgesTest {
  /** A starter is only a list of dependencies. */
  static List<Path> bridges() throws IOException {
    return Modules.under("integrations").stream()
        .filter(module -> Files.exists(module.resolve("src/main")))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("bridges")
  void aBridgeUsesThePublicApiAlone(Path module) {
    JavaClasses bridge = Modules.classesOf(module);

    noClasses()
        .should()
        .beAssignableTo(Validator.class)
        .orShould()
        .dependOnClassesThat(resideInAPackage("dev.trueshape.spi"))
        .orShould()
        .dependOnClassesThat(
            resideInAPackage("dev.trueshape..internal..")
                .and(
                    describe(
                        "are another module's",
                        type -> !bridge.contain(type.getBaseComponentType().getName()))))
        .check(bridge);
  }

  @ParameterizedTest
  @MethodSource("bridges")
  void aBridgesPackagesHaveNoCircle(Path module) {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(Modules.classesOf(module));
  }
}
