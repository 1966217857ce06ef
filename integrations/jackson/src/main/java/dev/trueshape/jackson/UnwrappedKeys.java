package dev.trueshape.jackson;

import dev.trueshape.Violation;
import dev.trueshape.jackson.internal.Records;
import dev.trueshape.jackson.internal.text.ObjectText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.util.NameTransformer;

/** The keys that a validated type takes from the object of a bean that holds it unwrapped. */
final class UnwrappedKeys {
  private static final ClassValue<UnwrappedKeys> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected UnwrappedKeys computeValue(Class<?> type) {
          return new UnwrappedKeys(type);
        }
      };

  private final Set<Object> declared = new HashSet<>();
  private boolean isObject = true;
  private boolean rejectsUnknown;

  private UnwrappedKeys(Class<?> type) {
    for (Class<?> record : Records.of(type)) {
      Map<?, ?> schema = Records.schemaOf(record);
      isObject &= "object".equals(schema.get("type"));
      rejectsUnknown |=
          Boolean.FALSE.equals(schema.get("additionalProperties"))
              || Boolean.FALSE.equals(schema.get("unevaluatedProperties"));
      Records.keysOf(record).stream()
          .filter(each -> each.flattened() && each.parents().isEmpty())
          .forEach(part -> declared.addAll(part.keys()));
      if (schema.get("properties") instanceof Map<?, ?> properties) {
        declared.addAll(properties.keySet());
      }
    }
  }

  static UnwrappedKeys of(Class<?> validated) {
    return OF_CLASS.get(validated);
  }

  /** Returns whether the type is always an object. Jackson leaves any other under its own key. */
  boolean isObject() {
    return isObject;
  }

  /** Returns the type's own object, given all that the bean has no other property for. */
  byte[] takeFrom(byte[] json, NameTransformer names) throws JacksonException {
    return ObjectText.rename(
        json,
        1,
        path -> {
          String key = names.reverse(path.get(0));
          // The others may be those of another unwrapped property.
          return rejectsUnknown && !declared.contains(key) ? null : key;
        });
  }

  /** Returns a violation at the key that the bean's object has, with its prefix or suffix. */
  static Violation inBean(Violation violation, NameTransformer names) {
    List<Object> path = new ArrayList<>();
    for (String step : violation.pointer().split("/", -1)) {
      String key = step.replace("~1", "/").replace("~0", "~");
      path.add(
          path.size() > 1 && violation.field().contains("[" + key + "]")
              ? Integer.valueOf(key)
              : key);
    }
    if (path.size() < 2 || names.transform((String) path.get(1)).equals(path.get(1))) {
      return violation;
    }
    path.set(1, names.transform((String) path.get(1)));
    return Violation.of("", violation.code(), violation.message())
        .under(path.subList(1, path.size()));
  }
}
