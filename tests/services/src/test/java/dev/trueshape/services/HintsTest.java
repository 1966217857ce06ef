package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import dev.trueshape.services.Model.Cat;
import dev.trueshape.services.Model.Sort;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.javapoet.ClassName;

/** What a native image is told, by the processors that Spring's own build finds. */
class HintsTest {
  /** No controller has it. */
  @Validated
  record Event(Sort sort) {}

  private static RuntimeHints hintsOf(DefaultListableBeanFactory beans) {
    var generation =
        new DefaultGenerationContext(
            new NameGenerator(ClassName.get("app", "App")), new InMemoryGeneratedFiles());
    AotServices.factories().load(BeanFactoryInitializationAotProcessor.class).stream()
        .filter(each -> each.getClass().getName().startsWith("dev.trueshape."))
        .forEach(each -> each.processAheadOfTime(beans).applyTo(generation, null));
    return generation.getRuntimeHints();
  }

  private static void assertHas(RuntimeHints hints, Predicate<RuntimeHints> hint) {
    assertThat(hint.test(hints)).isTrue();
  }

  @Test
  void validatorsOfWhatControllersHold() throws Exception {
    DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
    beans.registerBeanDefinition("bodies", new RootBeanDefinition(Bodies.class));
    RuntimeHints hints = hintsOf(beans);

    var reflection = RuntimeHintsPredicates.reflection();
    assertHas(hints, reflection.onFieldAccess(Model_PetValidator.class.getField("INSTANCE")));
    assertHas(hints, reflection.onFieldAccess(Model_PointValidator.class.getField("INSTANCE")));
    assertHas(
        hints,
        reflection.onMethodInvocation(Model_ReplyValidator.class.getMethod("of", Validator.class)));
    assertHas(hints, reflection.onMethodInvocation(Cat.class.getMethod("name")));
    assertHas(
        hints, RuntimeHintsPredicates.resource().forResource("dev/trueshape/Messages.properties"));
    assertHas(hints, RuntimeHintsPredicates.resource().forBundle("ValidationMessages"));
    assertHas(
        hints,
        RuntimeHintsPredicates.proxies()
            .forInterfaces(
                jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.class));
    assertThat(reflection.onType(HintsTest_EventValidator.class).test(hints)).isFalse();
  }

  @Test
  void validatorsInTheApplicationsPackages() throws Exception {
    DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
    AutoConfigurationPackages.register(beans, getClass().getPackageName());
    RuntimeHints hints = hintsOf(beans);

    var reflection = RuntimeHintsPredicates.reflection();
    assertHas(hints, reflection.onFieldAccess(HintsTest_EventValidator.class.getField("INSTANCE")));
    assertHas(hints, reflection.onType(Sort.class));
  }
}
