package dev.trueshape.spring.internal.properties;

import dev.trueshape.KeyedComponent;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.HeldValues;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.ValidatedTypes;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.MethodParameter;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ObjectUtils;

/**
 * Checks each validated record that Spring Boot binds, and fails at the end with every bad
 * property. Spring Boot reads the text; the validator judges the values and fills in defaults.
 */
final class CheckingBindHandler extends AbstractBindHandler {
  private final ValidationOptions options;

  private final Map<ConfigurationPropertyName, Object> bound = new HashMap<>();
  private final Set<ConfigurationPropertyName> reported = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  CheckingBindHandler(BindHandler parent, ValidationOptions options) {
    super(parent);
    // Properties are the application's own, so nothing is hidden from them.
    this.options = options.withHiddenComponents(true);
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    return super.onSuccess(name, target, context, checked(name, target, result));
  }

  @Override
  public Object onCreate(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    return super.onCreate(name, target, context, checked(name, target, result));
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    Class<?> type = target.getType().toClass();
    Object value = null;
    if (NestedExceptionUtils.getMostSpecificCause(error) instanceof ValidationException ofBrand) {
      report(name, type, ofBrand.violations());
    } else if (error instanceof BeanInstantiationException && canRebuild(type)) {
      // The constructor met a null where a default belongs, or where a property is missing.
      ValidationResult<?> result = rebuilt(name, target, null);
      value = result.ok() ? result.orElseThrow() : null;
      report(name, type, result.violations());
    } else if (context.getDepth() > 0 && reported.stream().anyMatch(name::isAncestorOf)) {
      reported.add(name); // It follows from that fault, as a list cannot have a gap.
    } else {
      return super.onFailure(name, target, context, error);
    }
    finish(name, context, value);
    return value;
  }

  @Override
  public void onFinish(
      ConfigurationPropertyName name,
      Bindable<?> target,
      BindContext context,
      @Nullable Object result)
      throws Exception {
    finish(name, context, result);
    super.onFinish(name, target, context, result);
  }

  private void finish(
      ConfigurationPropertyName name, BindContext context, @Nullable Object result) {
    if (result != null) {
      bound.put(name, result);
    }
    if (context.getDepth() == 0 && !faults.isEmpty()) {
      throw new IllegalStateException(
          "These properties are not valid:\n      " + String.join("\n      ", faults));
    }
  }

  private Object checked(ConfigurationPropertyName name, Bindable<?> target, Object value) {
    Class<?> type = value.getClass();
    if (canRebuild(type)) {
      ValidationResult<?> result = rebuilt(name, target, value);
      // A type with a validator of the user's own may take only its text, and not its instances.
      if (result.violations().stream().noneMatch(each -> each.code().equals("type"))) {
        report(name, type, result.violations());
        return result.ok() ? result.orElseThrow() : value;
      }
    }
    if (HeldTypes.isValidatedClass(type) || SpringTypes.isValidated(target.getType())) {
      report(name, type, new HeldValues(value).violations(options));
    }
    return value;
  }

  private static boolean canRebuild(Class<?> type) {
    List<KeyedComponent> components = ValidatedTypes.keysOf(type);
    return !components.isEmpty()
        && components.size() == type.getRecordComponents().length
        && components.stream()
            .allMatch(
                each ->
                    !each.keys().isEmpty()
                        && each.parents().isEmpty()
                        && (each.read() || each.written()));
  }

  /** Validates the properties that were set, so that one that was not is absent, and not zero. */
  private ValidationResult<?> rebuilt(
      ConfigurationPropertyName name, Bindable<?> target, @Nullable Object springs) {
    Map<String, @Nullable Object> data = new HashMap<>();
    for (KeyedComponent each : ValidatedTypes.keysOf(target.getType().toClass())) {
      Object value = bound.get(name.append(propertyOf(each.component())));
      value = value != null ? value : springsDefault(each.component(), springs);
      Object content = ObjectUtils.unwrapOptional(value);
      if (content != null && each.flattened()) {
        data.putAll(membersOf(content));
      } else if (value != null && !each.flattened()) {
        data.put(each.keys().get(0), content);
      }
    }
    return ValidatedTypes.validatorOf(SpringTypes.of(target.getType()))
        .with(options)
        .validate(data);
  }

  /** Spring Boot binds a flattened part under its Java name, and has had it checked there. */
  private Map<String, Object> membersOf(Object part) {
    @SuppressWarnings("unchecked") // This one takes any value.
    Validator<Object> any = (Validator<Object>) ValidatedTypes.validatorOf(Object.class);
    String json = any.with(options.withCheckedWrites(false)).toJson(part);
    return Validators.mapOf(Validators.any()).validateJson(json).orElseThrow();
  }

  /** Returns what a {@code @DefaultValue} gives: as Spring Boot made it, if it got that far. */
  private static @Nullable Object springsDefault(
      RecordComponent component, @Nullable Object springs) {
    Parameter parameter = parameterOf(component);
    DefaultValue fallback = parameter.getAnnotation(DefaultValue.class);
    if (fallback == null) {
      return null;
    } else if (springs != null) {
      return new DirectFieldAccessor(springs).getPropertyValue(component.getName());
    } else if (fallback.value().length == 0) {
      return Collection.class.isAssignableFrom(component.getType()) ? List.of() : Map.of();
    }
    return ApplicationConversionService.getSharedInstance()
        .convert(
            String.join(",", fallback.value()),
            new TypeDescriptor(MethodParameter.forParameter(parameter)));
  }

  private static String propertyOf(RecordComponent component) {
    Name renamed = parameterOf(component).getAnnotation(Name.class);
    return DataObjectPropertyName.toDashedForm(
        renamed == null ? component.getName() : renamed.value());
  }

  private static Parameter parameterOf(RecordComponent component) {
    List<String> names =
        Arrays.stream(component.getDeclaringRecord().getRecordComponents())
            .map(RecordComponent::getName)
            .toList();
    return BeanUtils.getResolvableConstructor(component.getDeclaringRecord())
        .getParameters()[names.indexOf(component.getName())];
  }

  /** What is wrong inside a nested record has been reported under that record's own name. */
  private void report(ConfigurationPropertyName name, Class<?> type, List<Violation> violations) {
    for (Violation violation : violations) {
      List<String> steps = List.of(violation.pointer().split("/", -1));
      ConfigurationPropertyName property = name;
      for (int i = 1; i < steps.size(); i++) {
        property = append(property, steps.get(i), i == 1 ? ValidatedTypes.keysOf(type) : List.of());
      }
      ConfigurationPropertyName at = property;
      if (reported.stream()
          .noneMatch(
              done -> name.isAncestorOf(done) && (done.equals(at) || done.isAncestorOf(at)))) {
        faults.add(property + ": " + violation.message());
      }
    }
    if (!violations.isEmpty()) {
      reported.add(name);
    }
  }

  private static ConfigurationPropertyName append(
      ConfigurationPropertyName name, String step, List<KeyedComponent> components) {
    for (KeyedComponent each : components) {
      if (each.keys().contains(step)) {
        ConfigurationPropertyName own = name.append(propertyOf(each.component()));
        return each.flattened() ? append(own, step, componentsOfPart(each)) : own;
      }
    }
    return name.append(
        ConfigurationPropertyName.adapt(step.matches("\\d+") ? "[" + step + "]" : step, '.'));
  }

  private static List<KeyedComponent> componentsOfPart(KeyedComponent flattened) {
    ResolvableType type = ResolvableType.forType(flattened.component().getGenericType());
    return ValidatedTypes.keysOf(ValidatedTypes.partOf(type).toClass());
  }
}
