package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.MapBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A map, or the rest of a record, whose entries stand in the record's own object. */
public final class MapEmitter extends ValueEmitter {
  /** An integer in the one way that it is spelled as text. */
  static final String INTEGER_TEXT = "^(0|-?[1-9][0-9]*)$";

  private static final CodeBlock KEY = CodeBlock.of("key");

  private final MapShape shape;
  private final ValueEmitter key;
  private final MapKeyEmitter names;
  private final ValueEmitter value;
  private final boolean isRest;

  public MapEmitter(ClassMembers owner, Slot slot, String stem, MapShape shape, boolean isRest) {
    super(owner, slot, stem);
    this.shape = shape;
    this.key = of(owner, shape.key(), stem + "Key");
    this.names = new MapKeyEmitter(shape, key);
    this.value = of(owner, shape.value(), stem + "Value");
    this.isRest = isRest;
  }

  /** Returns the type of what collects the entries. */
  public TypeName builderType() {
    return ParameterizedTypeName.get(
        ClassName.get(MapBuilder.class), shape.key().type(), shape.value().type());
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * if (!in.beginMap()) { return null; }
   * MapBuilder<String, Integer> entries = in.newMap();
   * while (in.nextEntry()) {
   *   if (entries.key(in.readString())) { entries.value(in.readInt()); }
   * }
   * in.end();
   * return entries.build();
   * }</pre>
   */
  @Override
  void readBody(CodeBlock.Builder code) {
    code.beginControlFlow("if (!in.beginMap())")
        .addStatement("return null")
        .endControlFlow()
        .addStatement("$T entries = in.newMap()", builderType())
        .beginControlFlow("while (in.nextEntry())");
    if (names.hasOtherName()) {
      code.addStatement("in.nameEntry($L)", nameOf(CodeBlock.of("in.instance()")));
    }
    code.add(readEntry(key.read()))
        .endControlFlow()
        .add(close())
        .addStatement("return $L", built("entries"));
  }

  /** Returns an expression for the map that a builder has collected. */
  public CodeBlock built(String builder) {
    return owner.header.modifiable()
        ? CodeBlock.of("new $T<>($L.build())", LinkedHashMap.class, builder)
        : CodeBlock.of("$L.build()", builder);
  }

  /** Returns a statement that reads one member of a record's rest into a builder. */
  public CodeBlock readRestEntry(String builder) {
    String name =
        helper(
            "readEntryOf",
            method -> {
              method
                  .addParameter(Cursor.class, "in")
                  .addParameter(builderType(), "entries")
                  .addStatement("$T key = in.restKey()", String.class);
              if (!key.constraints().isEmpty()) {
                method
                    .beginControlFlow("if (key != null)")
                    .addCode(key.constraints().apply(IN, KEY))
                    .endControlFlow();
              }
              method.addCode(readEntry(KEY));
            });
    return CodeBlock.of("$L(in, $L);\n", name, builder);
  }

  private CodeBlock readEntry(CodeBlock readKey) {
    return CodeBlock.builder()
        .beginControlFlow("if (entries.key($L))", readKey)
        .addStatement("entries.value($L)", value.read())
        .endControlFlow()
        .build();
  }

  /** Returns the statement, if there is one, that tests the size of a record's rest. */
  public CodeBlock constrainRest(CodeBlock map) {
    return constraints().apply(CodeBlock.of("in.atRest()"), CodeBlock.of("$L.size()", map));
  }

  private CodeBlock close() {
    return constraints().isEmpty()
        ? CodeBlock.of("in.end();\n")
        : constraints().apply(IN, CodeBlock.of("in.end()"));
  }

  @Override
  void checkBody(CodeBlock.Builder code) {
    CodeBlock map = CodeBlock.of("(($T<?, ?>) value)", Map.class);
    code.beginControlFlow("if (in.expect(value, $T.class))", Map.class)
        .add(isRest ? "" : "in.enterMap();\n")
        .beginControlFlow("for ($T<?, ?> entry : $L.entrySet())", Map.Entry.class, map)
        .addStatement("$T key = entry.getKey()", Object.class)
        .add(key.check(CodeBlock.of("in.atNextEntry($L)", nameOf(KEY)), KEY))
        .add(value.check(IN, CodeBlock.of("entry.getValue()")))
        .endControlFlow()
        .add(isRest ? constrainRest(map) : close())
        .endControlFlow();
  }

  @Override
  public CodeBlock write(CodeBlock writer, CodeBlock held) {
    return writeInHelper(writer, held, this::writeBody);
  }

  private CodeBlock writeBody() {
    return writeNull()
        .addStatement("out.expectUnchanged(value)")
        .addStatement("out.expectDistinct(value.keySet())")
        .addStatement("out.beginObject()")
        .add(writeEntries(""))
        .addStatement("out.endObject()")
        .build();
  }

  /** Returns a statement that writes the entries of a record's rest, but for some hidden keys. */
  public CodeBlock writeRest(CodeBlock map, List<String> hiddenKeys) {
    return writeInHelper(
        OUT,
        map,
        () ->
            Blocks.when(
                slot.nullable() ? "value != null" : "",
                writeEntries(hiddenKeys.isEmpty() ? "" : isShown(hiddenKeys))));
  }

  private CodeBlock isShown(List<String> hiddenKeys) {
    CodeBlock hidden =
        owner.constant(
            "HIDDEN_KEYS",
            ParameterizedTypeName.get(List.class, String.class),
            Literal.of(hiddenKeys));
    return CodeBlock.of("out.showsHidden() || !$L.contains(entry.getKey())", hidden);
  }

  private CodeBlock writeEntries(Object condition) {
    CodeBlock writer = CodeBlock.of("out.name($L)", nameOf(CodeBlock.of("entry.getKey()")));
    return CodeBlock.builder()
        .beginControlFlow("for ($T entry : value.entrySet())", entryType())
        .add(Blocks.when(condition, value.write(writer, CodeBlock.of("entry.getValue()"))))
        .endControlFlow()
        .build();
  }

  private TypeName entryType() {
    List<TypeName> arguments = ((ParameterizedTypeName) shape.type()).typeArguments();
    return ParameterizedTypeName.get(
        ClassName.get(Map.Entry.class), arguments.toArray(TypeName[]::new));
  }

  private CodeBlock nameOf(CodeBlock anyKey) {
    return names.hasOtherName()
        ? CodeBlock.of("$L($L)", helper("nameIn", names::defineName), anyKey)
        : anyKey;
  }

  public SchemaNode valueSchema(SchemaCode references) {
    return value.schema(references);
  }

  /** Returns the schema of the keys, unless any string will do. */
  public Optional<SchemaNode> keySchema(SchemaCode references) {
    return names.schema(references);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    SchemaNode schema = SchemaNode.ofType("object");
    keySchema(references).ifPresent(keys -> schema.with("propertyNames", keys));
    return schema.with("additionalProperties", valueSchema(references));
  }
}
