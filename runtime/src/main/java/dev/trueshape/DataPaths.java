package dev.trueshape;

import dev.trueshape.internal.schema.SchemaTemplate;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Respells a path of Java's names, as a {@code ConstraintValidator} gives it, for the data. */
final class DataPaths {
  private DataPaths() {}

  /**
   * Returns violations of a value at their paths in the data. A name that is no component's stays.
   *
   * @param inContent whether the paths start within the value's envelope, if it has one
   */
  static List<RawViolation> respell(
      List<RawViolation> violations, @Nullable Object value, boolean inContent) {
    List<RawViolation> respelled = new ArrayList<>();
    for (RawViolation each : violations) {
      Object root =
          value instanceof Collection<?> items && !items.isEmpty() && each.path().length > 0
              ? items.iterator().next()
              : value;
      respelled.add(root == null ? each : each.at(of(each.path(), root.getClass(), inContent)));
    }
    return respelled;
  }

  private static Step[] of(Step[] javaPath, Type root, boolean inContent) {
    List<Step> steps = new ArrayList<>();
    Type type = root;
    for (Step step : javaPath) {
      while (Types.rawOf(type) == Optional.class) {
        type = Types.argumentsOf(type)[0];
      }
      RecordComponent[] components = Types.rawOf(type).getRecordComponents();
      int index = components == null ? -1 : components.length - 1;
      while (index >= 0 && !components[index].getName().equals(step.name)) {
        index--;
      }
      if (components == null || index < 0) {
        Type[] parts = Types.argumentsOf(type);
        // The class of a list does not tell what it holds, so a path into one starts from an
        // item's.
        type =
            steps.isEmpty() && step.name instanceof Integer
                ? type
                : parts.length == 0 ? Object.class : parts[parts.length - 1];
        steps.add(step);
      } else {
        for (Object name : namesOf(components, index, inContent && steps.isEmpty())) {
          steps.add(new Step(name, 0, 0));
        }
        type = components[index].getGenericType();
      }
    }
    return steps.toArray(new Step[0]);
  }

  /** Returns what leads to a component. A brand's, a rest and a flattened one have no name. */
  private static List<?> namesOf(RecordComponent[] components, int index, boolean inContent) {
    GeneratedClass generated = GeneratedClass.of(components[index].getDeclaringRecord());
    if (generated == null || !generated.isWithinReach()) {
      return List.of(components[index].getName());
    }
    SchemaTemplate template =
        Validator.templateOf(generated.instantiateWith(Validators.any(), null).describe());
    for (KeyedComponent each : KeyedComponents.of(components, template)) {
      if (each.component().getName().equals(components[index].getName())) {
        List<String> names = new ArrayList<>(inContent ? List.of() : each.parents());
        if (!each.flattened() && !each.keys().isEmpty()) {
          names.add(each.keys().get(0));
        }
        return names;
      }
    }
    return components.length == 1 && !template.json.contains("prefixItems")
        ? List.of()
        : List.of(index);
  }
}
