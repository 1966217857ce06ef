package dev.trueshape.spring.internal.web;

import static java.util.Objects.requireNonNull;

import dev.trueshape.KeyedComponent;
import dev.trueshape.Patch;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.ValidatedTypes;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DurationFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.BindParam;

/**
 * Reads a validated record from the parameters of a request. What Spring's binding understood is
 * still understood: Java's names beside the keys, lists with commas, and formats of dates.
 */
public final class QueryObjects {
  private static final Set<String> UNBOUND_HEADERS =
      Set.of(
          "accept",
          "authorization",
          "connection",
          "cookie",
          "from",
          "host",
          "origin",
          "priority",
          "range",
          "referer",
          "upgrade");

  private final ValidationOptions options;
  private final DataBinder binder;

  /** Takes a binder, for the application's formats and converters. */
  public QueryObjects(ValidationOptions options, DataBinder binder) {
    this.options = options.withCoercion(true);
    this.binder = binder;
  }

  /** Returns whether a type is a validated one that travels as an object. */
  public static boolean isQueryObject(Class<?> type) {
    return HeldTypes.isValidatedClass(type) && ValidatedTypes.isObject(type);
  }

  /**
   * The outcome for one argument.
   *
   * @param value null if it is not valid, and the handler takes the errors
   */
  public record Bound(@Nullable Object value, BindingResult errors) {
    public @Nullable Object argumentFor(MethodParameter parameter) {
      return parameter.getParameterType() == Optional.class ? Optional.ofNullable(value) : value;
    }
  }

  /** Makes one of Spring's binders for a value. */
  public interface Binders<E extends Exception> {
    DataBinder of(Object value) throws E;
  }

  /**
   * Validates the parameters, and then runs what a {@code @Valid} asks for, as Spring would have.
   *
   * @param elsewhere gives the path variable or header of a name, where Spring looks next
   * @throws ValidationException unless they are valid, or the handler takes the errors
   */
  public <E extends Exception> Bound bind(
      MethodParameter parameter,
      ResolvableType type,
      Map<String, List<String>> given,
      Function<String, @Nullable List<String>> elsewhere,
      Binders<E> binders)
      throws E {
    ValidationResult<?> result =
        ValidatedTypes.validatorOf(SpringTypes.of(type))
            .with(options)
            .validate(objectOf(ParameterTree.of(given), type, elsewhere));
    if (!result.ok() && NamedValues.hasErrorsAfter(parameter)) {
      Map<String, String> texts = new HashMap<>();
      given.forEach((name, values) -> texts.put(name, String.join(",", values)));
      return new Bound(
          null, Refusals.asFieldErrors(result.violations(), binder.getObjectName(), texts));
    }
    DataBinder validating = binders.of(result.orElseThrow());
    Arrays.stream(parameter.getParameterAnnotations())
        .map(ValidationAnnotationUtils::determineValidationHints)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(validating::validate);
    return new Bound(result.orElseThrow(), validating.getBindingResult());
  }

  /** Returns the path variable of a name, or else its header, unless Spring never binds that. */
  public static @Nullable List<String> variableOrHeader(
      String name, @Nullable Object variables, @Nullable List<String> header) {
    if (variables instanceof Map<?, ?> all && all.get(name) instanceof String value) {
      return List.of(value);
    }
    return UNBOUND_HEADERS.contains(name.toLowerCase(Locale.ROOT)) ? null : header;
  }

  private Map<String, @Nullable Object> objectOf(
      ParameterTree node, ResolvableType type, Function<String, @Nullable List<String>> elsewhere) {
    Class<?> raw = type.toClass();
    List<KeyedComponent> components = ValidatedTypes.keysOf(raw);
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    // Only a rest or a union gets what is not declared: a query has other readers too.
    if (!raw.isRecord()
        || components.size() < raw.getRecordComponents().length // As 0.1.0's validators tell.
        || components.stream().anyMatch(each -> each.keys().isEmpty())) {
      node.children.forEach((key, child) -> members.put(key, child.asData()));
    }
    for (KeyedComponent each : components) {
      Field field = requireNonNull(ReflectionUtils.findField(raw, each.component().getName()));
      if (each.flattened()) {
        addPart(
            members,
            each,
            components,
            objectOf(node, ValidatedTypes.partOf(ResolvableType.forField(field, type)), elsewhere));
        continue;
      }
      List<String> names = namesOf(each, field);
      names.forEach(members::remove);
      ParameterTree child = each.keys().isEmpty() ? null : find(node, names, elsewhere);
      if (child != null) {
        members.put(each.keys().get(0), dataOf(child, ResolvableType.forField(field, type), field));
      }
    }
    return members;
  }

  /**
   * A part with a rest, or a union, comes with all the parameters, and some of those are not its.
   */
  private static void addPart(
      Map<String, @Nullable Object> members,
      KeyedComponent part,
      List<KeyedComponent> components,
      Map<String, @Nullable Object> data) {
    part.keys().forEach(members::remove);
    components.stream()
        .filter(each -> !each.equals(part))
        .forEach(each -> each.keys().forEach(data::remove));
    members.putAll(data);
  }

  private static List<String> namesOf(KeyedComponent component, Field field) {
    List<String> names = new ArrayList<>(component.keys());
    BindParam renamed = field.getAnnotation(BindParam.class);
    names.add(renamed == null || renamed.value().isEmpty() ? field.getName() : renamed.value());
    return names;
  }

  private static @Nullable ParameterTree find(
      ParameterTree node, List<String> names, Function<String, @Nullable List<String>> elsewhere) {
    return Stream.concat(
            names.stream().map(node::find),
            names.stream().map(elsewhere).filter(Objects::nonNull).map(ParameterTree::leaf))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Object dataOf(ParameterTree node, ResolvableType type, Field field) {
    Class<?> raw = type.toClass();
    if (raw == Optional.class || raw == Patch.class) {
      return dataOf(node, type.getGeneric(), field);
    } else if (Collection.class.isAssignableFrom(raw) || (raw.isArray() && raw != byte[].class)) {
      ResolvableType item = raw.isArray() ? type.getComponentType() : type.getGeneric();
      return node.items().stream().map(each -> dataOf(each, item, field)).toList();
    } else if (Map.class.isAssignableFrom(raw) && node.values.isEmpty()) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      node.children.forEach(
          (key, child) -> entries.put(key, dataOf(child, type.getGeneric(1), field)));
      return entries;
    } else if (isQueryObject(raw) && node.values.isEmpty()) {
      return objectOf(node, type, name -> null);
    } else if (node.values.size() == 1
        && isSpringsToConvert(raw, field)
        && !isRespelled(field.getAnnotatedType())) {
      return converted(node.values.get(0), raw, field);
    }
    if (node.values.isEmpty() && (raw == boolean.class || raw == Boolean.class)) {
      return false; // A checkbox that is not ticked.
    }
    return node.asData();
  }

  private static boolean isSpringsToConvert(Class<?> type, Field field) {
    return type.isEnum()
        || type == Date.class
        || TemporalAccessor.class.isAssignableFrom(type)
        || HeldTypes.isValidatedClass(type)
        || field.isAnnotationPresent(NumberFormat.class)
        || field.isAnnotationPresent(DurationFormat.class);
  }

  /** Spring would take seconds for milliseconds, and has patterns of dates of its own. */
  private static boolean isRespelled(AnnotatedType type) {
    MergedAnnotations annotations = MergedAnnotations.from(type.getAnnotations());
    return annotations.isPresent(As.class)
        || annotations.isPresent(DatePattern.class)
        || (type instanceof AnnotatedArrayType array
            && isRespelled(array.getAnnotatedGenericComponentType()))
        || (type instanceof AnnotatedParameterizedType generic
            && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .anyMatch(QueryObjects::isRespelled));
  }

  /** Text that Spring cannot convert is left to the validator, which reads it or says why not. */
  private @Nullable Object converted(String text, Class<?> type, Field field) {
    try {
      TypeDescriptor target =
          new TypeDescriptor(ResolvableType.forClass(type), type, field.getAnnotations());
      return binder.convertIfNecessary(text, type, target);
    } catch (TypeMismatchException | IllegalStateException unconverted) {
      return text;
    }
  }
}
