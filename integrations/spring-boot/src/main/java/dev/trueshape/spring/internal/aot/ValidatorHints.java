package dev.trueshape.spring.internal.aot;

import static java.util.Objects.requireNonNull;

import dev.trueshape.Validator;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.ValidatedTypes;
import dev.trueshape.spring.internal.web.Refusals;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps validators within reach of reflection: those in the application's packages, and those of
 * the types that its controllers and properties hold, which may come from a jar.
 */
final class ValidatorHints implements BeanFactoryInitializationAotProcessor {
  private static final String WEBFLUX =
      "org.springframework.web.reactive.result.method.annotation.";

  private static final String JAKARTA = "jakarta.validation.";

  /** Spring's classes of which a private field is read. */
  private static final List<String> LOOKED_INTO =
      List.of(
          WEBFLUX + "RequestMappingHandlerAdapter",
          WEBFLUX + "ControllerMethodResolver",
          "org.springframework.validation.beanvalidation.LocalValidatorFactoryBean");

  @Override
  public BeanFactoryInitializationAotContribution processAheadOfTime(
      ConfigurableListableBeanFactory beans) {
    Set<Class<?>> validated =
        Stream.concat(typesOfBeans(beans), typesInPackages(beans))
            .flatMap(type -> HeldTypes.of(type).validated().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return (generation, code) -> register(generation.getRuntimeHints(), validated);
  }

  private static void register(RuntimeHints hints, Set<Class<?>> validated) {
    ReflectionHints reflection = hints.reflection();
    for (Class<?> type : validated) {
      reflection.registerType(
          ValidatedTypes.validatorOf(type).getClass(),
          MemberCategory.ACCESS_PUBLIC_FIELDS,
          MemberCategory.INVOKE_PUBLIC_METHODS);
      reflection.registerType(type, MemberCategory.ACCESS_DECLARED_FIELDS);
      new BindingReflectionHintsRegistrar().registerReflectionHints(reflection, type);
    }
    registerValidatorClasses(hints);
    Class<?> problem = Refusals.ofMissingBody().getBody().getClass();
    new BindingReflectionHintsRegistrar().registerReflectionHints(reflection, problem);
    for (String name : LOOKED_INTO) {
      reflection.registerType(TypeReference.of(name), MemberCategory.ACCESS_DECLARED_FIELDS);
    }
    hints
        .resources()
        .registerPattern("dev/trueshape/Messages*.properties")
        .registerResourceBundle("dev.trueshape.Messages")
        .registerResourceBundle("ValidationMessages");
  }

  /** The runtime calls a {@code ConstraintValidator}, and answers as its context, by reflection. */
  private static void registerValidatorClasses(RuntimeHints hints) {
    ClassLoader loader = ValidatorHints.class.getClassLoader();
    if (ClassUtils.isPresent(JAKARTA + "ConstraintValidator", loader)) {
      hints
          .reflection()
          .registerType(
              TypeReference.of(JAKARTA + "ConstraintValidator"),
              MemberCategory.INVOKE_PUBLIC_METHODS);
      Stream.of("ConstraintValidatorContext", "ClockProvider")
          .flatMap(name -> withNested(ClassUtils.resolveClassName(JAKARTA + name, loader)))
          .forEach(hints.proxies()::registerJdkProxy);
    }
  }

  private static Stream<Class<?>> withNested(Class<?> type) {
    return Stream.concat(
        Stream.of(type), Arrays.stream(type.getClasses()).flatMap(ValidatorHints::withNested));
  }

  private static Stream<Type> typesOfBeans(ConfigurableListableBeanFactory beans) {
    Stream<Type> handled =
        classesWith(Controller.class, beans)
            .flatMap(
                controller ->
                    Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(controller))
                        .flatMap(method -> typesOf(method, controller)));
    return Stream.concat(handled, classesWith(ConfigurationProperties.class, beans));
  }

  private static Stream<Class<?>> classesWith(
      Class<? extends Annotation> annotation, ConfigurableListableBeanFactory beans) {
    return Arrays.stream(beans.getBeanNamesForAnnotation(annotation))
        .<Class<?>>map(beans::getType)
        .filter(Objects::nonNull);
  }

  private static Stream<Type> typesOf(Method method, Class<?> controller) {
    return IntStream.range(-1, method.getParameterCount()) // The first is the returned type.
        .mapToObj(index -> new MethodParameter(method, index).withContainingClass(controller))
        .map(parameter -> SpringTypes.of(ResolvableType.forMethodParameter(parameter)));
  }

  private static Stream<Type> typesInPackages(ConfigurableListableBeanFactory beans) {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AssignableTypeFilter(Validator.class));
    List<String> packages =
        AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of();
    return packages.stream()
        .flatMap(name -> scanner.findCandidateComponents(name).stream())
        .map(found -> requireNonNull(found.getBeanClassName()))
        .map(name -> ClassUtils.resolveClassName(name, beans.getBeanClassLoader()))
        .map(
            validator ->
                ResolvableType.forClass(Validator.class, validator).getGeneric().toClass());
  }
}
