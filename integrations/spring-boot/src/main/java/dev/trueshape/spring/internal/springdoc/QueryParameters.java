package dev.trueshape.spring.internal.springdoc;

import dev.trueshape.spring.internal.SpringTypes;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/**
 * Describes a query object by its schema. springdoc would go by Java's names, or show one object.
 */
final class QueryParameters {
  private final Components components;
  private final SpecVersion version;
  private final String paths;
  private final List<Parameter> made = new ArrayList<>();

  QueryParameters(Components components, SpecVersion version, HandlerMethod handler) {
    this.paths =
        Stream.of(handler.getBeanType(), handler.getMethod())
            .map(each -> AnnotatedElementUtils.findMergedAnnotation(each, RequestMapping.class))
            .filter(Objects::nonNull)
            .flatMap(mapping -> Arrays.stream(mapping.path()))
            .collect(Collectors.joining());
    this.components = components;
    this.version = version;
  }

  void describe(Operation operation, MethodParameter parameter, ResolvableType type) {
    if (operation.getParameters() == null || !type.toClass().isRecord()) {
      return;
    }
    parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
    Set<String> names = new HashSet<>(Set.of(String.valueOf(parameter.getParameterName())));
    Arrays.stream(type.toClass().getRecordComponents()).forEach(each -> names.add(each.getName()));
    Map<String, Parameter> springdocs = new HashMap<>();
    List<Parameter> others = new ArrayList<>();
    for (Parameter each : operation.getParameters()) {
      if ("query".equals(each.getIn()) && names.contains(each.getName().split("\\.", -1)[0])) {
        springdocs.put(each.getName(), each);
      } else {
        others.add(each);
      }
    }
    if (springdocs.isEmpty()) {
      return; // It is hidden, or described as a form.
    }
    Schema<?> root =
        SpringDocAnnotationsUtils.extractSchema(
            components, SpringTypes.of(type), null, null, version);
    flatten(referredToBy(root), "", true, Set.of());
    for (Parameter each : made) {
      Parameter old = springdocs.get(each.getName());
      if (old != null && old.getDescription() != null) {
        each.description(old.getDescription()).example(old.getExample());
      }
      if (others.stream().noneMatch(other -> each.getName().equals(other.getName()))) {
        others.add(each);
      }
    }
    operation.setParameters(others);
  }

  private void flatten(Schema<?> object, String prefix, boolean required, Set<Schema<?>> within) {
    if (within.contains(object)) {
      return;
    }
    Set<Schema<?>> deeper = new HashSet<>(within);
    deeper.add(object);
    // A flattened union, or a part that may be absent, has its properties in branches.
    for (List<?> branches :
        Arrays.asList(object.getAllOf(), object.getAnyOf(), object.getOneOf())) {
      for (Object branch : Objects.requireNonNullElse(branches, List.of())) {
        flatten(referredToBy((Schema<?>) branch), prefix, false, deeper);
      }
    }
    if (object.getProperties() == null) {
      return;
    }
    for (String key : object.getProperties().keySet()) {
      Schema<?> property = object.getProperties().get(key);
      boolean needed =
          required && object.getRequired() != null && object.getRequired().contains(key);
      Schema<?> definition = definitionOf(property);
      if (Boolean.TRUE.equals(property.getReadOnly())) {
        continue;
      }
      if (definition.getProperties() != null) {
        flatten(definition, prefix + key + ".", needed, deeper);
      } else {
        String name = prefix + key;
        Optional<Parameter> twin =
            made.stream().filter(each -> each.getName().equals(name)).findFirst();
        if (twin.isPresent()) {
          widen(twin.get(), property);
          continue;
        }
        boolean inPath = paths.contains("{" + name + "}") || paths.contains("{" + name + ":");
        made.add(
            (inPath ? new PathParameter() : new QueryParameter())
                .name(name)
                .required(needed || inPath)
                .style(
                    definition.getAdditionalProperties() instanceof Schema
                        ? Parameter.StyleEnum.DEEPOBJECT
                        : null)
                .description(property.getDescription())
                .schema(property));
      }
    }
  }

  /** Each variant of a union may have the same key, as its tag is. */
  private void widen(Parameter parameter, Schema<?> other) {
    if (!parameter.getSchema().equals(other)) {
      parameter.schema(
          new Schema<>(version).addAnyOfItem(parameter.getSchema()).addAnyOfItem(other));
    }
  }

  private Schema<?> referredToBy(Schema<?> reference) {
    if (reference.get$ref() == null) {
      return reference;
    }
    String name = reference.get$ref().substring(Components.COMPONENTS_SCHEMAS_REF.length());
    return components.getSchemas().getOrDefault(name, reference);
  }

  /** Follows a reference, also where it is wrapped so as to take null or a description. */
  private Schema<?> definitionOf(Schema<?> schema) {
    if (schema.get$ref() != null) {
      return referredToBy(schema);
    }
    List<?> wrapped = schema.getAllOf() != null ? schema.getAllOf() : schema.getAnyOf();
    return wrapped == null || schema.getProperties() != null
        ? schema
        : definitionOf((Schema<?>) wrapped.get(0));
  }
}
