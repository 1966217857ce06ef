package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.processor.harness.Case;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a compiler hides until another processor has generated it is never skipped in silence. */
class HiddenUntilGeneratedTest {
  @TempDir Path scratch;

  /** ECJ leaves out a permitted type that does not exist yet, so the union cannot wait for it. */
  @Test
  void aVariantThatEcjShowsTooLateFailsTheBuild() {
    String union =
        "@Validated sealed interface Pet permits Cat, Dog {} record Cat() implements Pet {}";
    List<Case.Part> parts =
        List.of(
            new Case.Part("", "p/Pet.java", union),
            new Case.Part("later", "p/Dog.java", "record Dog() implements Pet {}"));

    Outcome outcome = new Case("", parts).prepare(Compiler.ECJ, scratch).runOn(Compiler.ECJ);

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.reports().toString()).contains("[Trueshape:StaleValidator] Pet: ");
  }

  /**
   * A compiler that shows the missing annotation lets the record wait for it; javac 17 does not.
   */
  @ParameterizedTest
  @EnumSource
  void aGeneratedConstraintIsEnforcedOrFailsTheBuild(Compiler compiler) {
    List<Case.Part> parts =
        List.of(
            new Case.Part("", "p/User.java", "@Validated record User(@Name String name) {}"),
            new Case.Part("later", "p/Name.java", "@NotBlank @interface Name {}"));

    Outcome outcome = new Case("", parts).prepare(compiler, scratch).runOn(compiler);

    if (outcome.succeeded()) {
      assertThat(Verdict.of(outcome.validator("p.UserValidator"), "{\"name\": \" \"}"))
          .isEqualTo("name:blank");
    } else {
      assertThat(outcome.reports()).hasSize(1);
      assertThat(outcome.reports().get(0).message())
          .startsWith("[Trueshape:Unenforceable] User.name: @Name cannot be enforced");
    }
  }
}
