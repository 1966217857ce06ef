package dev.trueshape.openapi;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Builds swagger's models of some definitions. Its own reader would take {@code {}} for an object.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // So are swagger's lists and maps of schemas.
final class Models {
  private final Definitions definitions;
  private final ModelConverterContext context;
  private final AnnotatedType asked;
  private final boolean openApi31;

  Models(
      Definitions definitions,
      ModelConverterContext context,
      AnnotatedType asked,
      boolean openApi31) {
    this.definitions = definitions;
    this.context = context;
    this.asked = asked;
    this.openApi31 = openApi31;
  }

  void defineAll() {
    List<String> missing =
        definitions.schemas.keySet().stream()
            .filter(name -> !context.getDefinedModels().containsKey(name))
            .toList();
    // A plain bean inside them may lead back here.
    missing.forEach(name -> context.defineModel(name, new Schema<>()));
    for (String name : missing) {
      Map<String, Object> schema = Nodes.copy(Nodes.object(definitions.schemas.get(name)));
      if (!openApi31) {
        Nodes.walk(schema, OpenApi30::rewrite);
      }
      context.defineModel(name, of(schema).name(name));
    }
  }

  Schema of(Object node) {
    Map<String, Object> schema =
        node.equals(false) ? Nodes.of("not", Map.of()) : Nodes.object(node);
    if (schema.get(Definitions.PLAIN_TYPE) instanceof String type && schema.size() == 1) {
      return ofPlainType(type);
    }
    Schema model;
    if (openApi31) {
      model = new JsonSchema();
    } else {
      model = "array".equals(schema.get("type")) ? new ArraySchema() : new Schema<>();
    }
    schema.forEach((keyword, value) -> set(model, keyword, value));
    // Its setter would drop the keys that are not properties yet.
    Nodes.<String>list(schema.get("required")).forEach(model::addRequiredItem);
    return model;
  }

  private Schema ofPlainType(String name) {
    Type type = requireNonNull(definitions.plainTypes.get(name));
    Schema model =
        context.resolve(
            new AnnotatedType(type)
                .resolveAsRef(true)
                .jsonViewAnnotation(asked.getJsonViewAnnotation()));
    if (model == null) {
      return of(Map.of());
    }
    boolean defined =
        model.getName() != null && context.getDefinedModels().containsKey(model.getName());
    return defined ? of(Nodes.of("$ref", Nodes.COMPONENTS + model.getName())) : model;
  }

  private void set(Schema model, String keyword, Object value) {
    switch (keyword) {
      case "$ref" -> model.set$ref((String) value);
      case Definitions.PLAIN_TYPE -> model.addAllOfItem(ofPlainType((String) value));
      case "type" -> setTypes(model, Nodes.typesOf(Map.of("type", value)));
      case "nullable" -> model.setNullable((Boolean) value);
      case "enum" -> model.setEnum((List) value);
      case "const" -> model.setConst(value);
      case "default" -> model.setDefault(value);
      case "title" -> model.setTitle((String) value);
      case "description" -> model.setDescription((String) value);
      case "example" -> model.setExample(value);
      case "examples" -> model.setExamples((List) value);
      case "deprecated" -> model.setDeprecated((Boolean) value);
      case "readOnly" -> model.setReadOnly((Boolean) value);
      case "writeOnly" -> model.setWriteOnly((Boolean) value);

      case "format" -> model.setFormat((String) value);
      case "pattern" -> model.setPattern((String) value);
      case "contentEncoding" -> model.setContentEncoding((String) value);
      case "minLength" -> model.setMinLength(count(value));
      case "maxLength" -> model.setMaxLength(count(value));

      case "minimum" -> model.setMinimum(number(value));
      case "maximum" -> model.setMaximum(number(value));
      case "multipleOf" -> model.setMultipleOf(number(value));
      case "exclusiveMinimum" ->
          setBound(value, model::setExclusiveMinimum, model::setExclusiveMinimumValue);
      case "exclusiveMaximum" ->
          setBound(value, model::setExclusiveMaximum, model::setExclusiveMaximumValue);

      case "items" -> model.setItems(of(value));
      case "prefixItems" -> model.setPrefixItems(all(value));
      case "minItems" -> model.setMinItems(count(value));
      case "maxItems" -> model.setMaxItems(count(value));
      case "uniqueItems" -> model.setUniqueItems((Boolean) value);

      case "properties" ->
          Nodes.object(value).forEach((key, each) -> model.addProperty(key, of(each)));
      case "additionalProperties" ->
          model.setAdditionalProperties(value instanceof Boolean ? value : of(value));
      case "unevaluatedProperties" -> model.setUnevaluatedProperties(of(value));
      case "propertyNames" -> model.setPropertyNames(of(value));
      case "minProperties" -> model.setMinProperties(count(value));
      case "maxProperties" -> model.setMaxProperties(count(value));
      case "required" -> {}

      case "allOf" -> all(value).forEach(model::addAllOfItem);
      case "anyOf" -> model.setAnyOf(all(value));
      case "oneOf" -> model.setOneOf(all(value));
      case "not" -> model.setNot(of(value));
      case "if" -> model.setIf(of(value));
      case "then" -> model.setThen(of(value));
      case "discriminator" ->
          model.setDiscriminator(
              new Discriminator()
                  .propertyName((String) Nodes.object(value).get("propertyName"))
                  .mapping((Map) Nodes.object(value).get("mapping")));
      default -> model.addExtension("x-" + keyword, value); // Of a later runtime.
    }
  }

  private void setTypes(Schema model, List<String> types) {
    if (openApi31) {
      model.setTypes(new LinkedHashSet<>(types));
    } else {
      model.setType(types.get(0));
    }
  }

  private static void setBound(Object value, Consumer<Boolean> flag, Consumer<BigDecimal> bound) {
    if (value instanceof Boolean exclusive) {
      flag.accept(exclusive);
    } else {
      bound.accept(number(value));
    }
  }

  private List<Schema> all(Object schemas) {
    return Nodes.list(schemas).stream()
        .map(this::of)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static BigDecimal number(Object value) {
    return new BigDecimal(value.toString());
  }

  private static int count(Object value) {
    return number(value).min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
  }
}
