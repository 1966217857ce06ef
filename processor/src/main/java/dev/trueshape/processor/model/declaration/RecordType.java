package dev.trueshape.processor.model.declaration;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.model.shape.CustomCheck;
import dev.trueshape.processor.model.shape.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A validated record.
 *
 * @param ignoredKeys the keys that are hidden though no component has them, in their order
 * @param hasOwnConstructor whether its canonical constructor may hold code of the user's
 * @param factory the static method that makes it, in place of that constructor
 * @param writingOrder the indexes of the components, in the order that an object has them written
 */
public record RecordType(
    TypeHeader header,
    Form form,
    List<TagLayer> layers,
    List<Component> components,
    boolean rejectsUnknown,
    Map<String, Access> ignoredKeys,
    boolean hasOwnConstructor,
    List<Rule> rules,
    List<Assertion> assertions,
    List<CustomCheck> customChecks,
    Optional<String> factory,
    List<Integer> writingOrder)
    implements Declaration {

  /** What a record travels as. */
  public enum Form {
    OBJECT,
    TUPLE,
    BRAND
  }

  /**
   * A {@code @Check} method.
   *
   * @param listsViolations whether it returns what it finds, and not a boolean
   * @param at the index of the component that it reports at
   */
  public record Rule(
      String method,
      List<Parameter> parameters,
      boolean listsViolations,
      OptionalInt at,
      String code,
      Optional<Message> message) {
    /** A parameter, and the index of the component it is given. */
    public record Parameter(TypeName type, int component) {}
  }

  /**
   * An {@code @AssertTrue} or {@code @AssertFalse} method.
   *
   * @param key the name that it reports at
   * @param boxed whether it may return null, which passes
   */
  public record Assertion(
      String method, String key, boolean expected, boolean boxed, Optional<Message> message) {}

  /** Returns the tagging of the innermost union, which decides where this variant's data stands. */
  public Optional<Tagging> tagging() {
    return layers.isEmpty()
        ? Optional.empty()
        : Optional.of(layers.get(layers.size() - 1).tagging());
  }

  /** Returns the key that holds this variant's data, if that does not stand beside the tag. */
  public Optional<String> contentKey() {
    return isWrapped()
        ? Optional.of(layers.get(layers.size() - 1).asKey().main())
        : tagging().flatMap(Tagging::content);
  }

  /** Returns whether this variant's data stands under its tag. */
  public boolean isWrapped() {
    return tagging().filter(WrappedTagging.class::isInstance).isPresent();
  }

  /** Returns the flattened components. */
  public List<Component> parts() {
    return components.stream().filter(component -> component.flattening().isPresent()).toList();
  }

  /** Returns whether there is data, and it stands under {@link #contentKey}. */
  public boolean hasContent() {
    return isWrapped()
        || (contentKey().isPresent()
            && components.stream().anyMatch(component -> layerOf(component).isEmpty()));
  }

  /** Returns the layer whose tag a component receives. */
  public Optional<TagLayer> layerOf(Component component) {
    return layers.stream()
        .filter(layer -> form == Form.OBJECT && component.hasKey())
        .filter(layer -> layer.key().equals(component.names().main()))
        .findFirst();
  }

  /** Returns the component that receives a layer's tag. */
  public Optional<Component> receiverOf(TagLayer layer) {
    return components.stream()
        .filter(component -> layerOf(component).equals(Optional.of(layer)))
        .findFirst();
  }

  /** Returns the fewest items that this has as a tuple. */
  public int minItems() {
    int count = components.size();
    while (count > 0 && components.get(count - 1).mayBeLeftOff()) {
      count--;
    }
    return count;
  }

  /** Returns the most items that this has as a tuple. */
  public int maxItems() {
    return components.stream().anyMatch(Component::rest) ? Integer.MAX_VALUE : components.size();
  }
}
