package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TagLayer;
import java.util.List;
import java.util.Optional;

/**
 * What the bodies of a record share. Each checks an existing record under the name {@code given}.
 */
public record RecordContext(
    ClassMembers owner,
    RecordType type,
    List<ComponentEmitter> components,
    TagEmitter tags,
    DataOutlines outlines) {

  /** Returns the code of the record's own data, in the form that it declares. */
  public BodyEmitter body() {
    return switch (type.form()) {
      case OBJECT -> new ObjectEmitter(this);
      case TUPLE -> new TupleEmitter(this);
      case BRAND -> new BrandEmitter(this);
    };
  }

  /** Returns the layer whose tag a component receives. */
  public Optional<TagLayer> layerOf(ComponentEmitter component) {
    return type.layerOf(component.model());
  }

  /** Returns the component that receives a layer's tag. */
  public Optional<ComponentEmitter> receiverOf(TagLayer layer) {
    return components.stream()
        .filter(component -> layerOf(component).equals(Optional.of(layer)))
        .findFirst();
  }

  /** Returns the components that receive a tag. */
  public List<ComponentEmitter> receivers() {
    return components.stream().filter(component -> layerOf(component).isPresent()).toList();
  }

  /** Returns statements that build and return a record which has no components, reading nothing. */
  public CodeBlock buildWithoutData() {
    return new ConstructionEmitter(this, true).finishReading();
  }

  /** Returns the components that are data, and receive no tag. */
  List<ComponentEmitter> data() {
    return components.stream().filter(component -> layerOf(component).isEmpty()).toList();
  }

  /** Returns the schema of an object that has the tags so far. */
  public ObjectSchema schemaWithTags(SchemaCode references) {
    ObjectSchema object = new ObjectSchema();
    tags.describe(
        object, layer -> receiverOf(layer).map(component -> component.schema(references)));
    return object;
  }
}
