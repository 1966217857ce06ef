package dev.trueshape.processor.emit;

import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.TagLayer;
import java.util.List;
import java.util.Optional;

/**
 * What the bodies of a record share. Each checks an existing record under the name {@code given}.
 */
record RecordParts(ClassScope scope, RecordType type, List<Part> parts, TagEmitter tags) {

  /** Returns the layer whose tag a component receives. */
  Optional<TagLayer> layerOf(Part part) {
    return type.layerOf(part.component());
  }

  /** Returns the component that receives a layer's tag. */
  Optional<Part> receiverOf(TagLayer layer) {
    return parts.stream().filter(part -> layerOf(part).equals(Optional.of(layer))).findFirst();
  }

  /** Returns the components that are data, and receive no tag. */
  List<Part> data() {
    return parts.stream().filter(part -> layerOf(part).isEmpty()).toList();
  }

  /** Returns the schema of an object that has the tags so far. */
  ObjectSchema schemaWithTags(SchemaCode references) {
    ObjectSchema object = new ObjectSchema();
    tags.describe(object, layer -> receiverOf(layer).map(part -> part.schema(references)));
    return object;
  }
}
