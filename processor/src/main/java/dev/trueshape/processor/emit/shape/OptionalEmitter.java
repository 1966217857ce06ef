package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Faults;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.Slot;
import java.util.Optional;

/** An optional or a patch. */
public final class OptionalEmitter extends ValueEmitter {
  private final OptionalShape shape;
  private final OptionalType wrapper;
  private final ValueEmitter content;

  /** Whether the value may be absent but never null, so that null is the content's to refuse. */
  private final boolean refusesNull;

  OptionalEmitter(ClassMembers owner, Slot slot, String stem, OptionalShape shape) {
    super(owner, slot, stem);
    this.shape = shape;
    this.wrapper = shape.wrapper();
    this.content = of(owner, shape.content(), stem + "Content");
    this.refusesNull = shape.content().has(Constraint.Nulls.FORBIDDEN);
  }

  /** Returns an expression for whether a wrapper has anything to write. */
  public static CodeBlock isGiven(OptionalShape shape, CodeBlock value) {
    return CodeBlock.of(
        shape.wrapper() == OptionalType.PATCH ? "!$L.isAbsent()" : "$L.isPresent()", value);
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * if (in.skipAbsent() || in.skipNull()) { return Optional.empty(); }
   * return Optional.ofNullable(in.readString());
   * }</pre>
   */
  @Override
  void readBody(CodeBlock.Builder code) {
    ClassName type = wrapper.type();
    boolean nullIsAbsent = !refusesNull && wrapper != OptionalType.PATCH;
    code.beginControlFlow("if (in.skipAbsent()$L)", nullIsAbsent ? " || " + skipNull() : "");
    if (shape.needsContent() || (wrapper == OptionalType.PATCH && !shape.omissible())) {
      // A tree may hold an empty wrapper where no text could.
      code.addStatement("in.report($L)", Faults.required(owner, shape.content()));
    }
    code.addStatement("return $L", wrapper.absent()).endControlFlow();
    if (wrapper == OptionalType.PATCH) {
      code.addStatement(
              "$T value = $L$L",
              shape.content().type(),
              refusesNull ? "" : "in.skipNull() ? null : ",
              content.read())
          .addStatement("return value == null ? $T.ofNull() : $T.of(value)", type, type);
    } else {
      code.addStatement(
          "return $T.$L($L)",
          type,
          wrapper == OptionalType.OPTIONAL ? "ofNullable" : "of",
          content.read());
    }
  }

  @Override
  void checkBody(CodeBlock.Builder code) {
    ClassName raw = wrapper.type();
    TypeName type =
        wrapper.primitive().isPresent()
            ? raw
            : ParameterizedTypeName.get(raw, WildcardTypeName.subtypeOf(Object.class));
    code.beginControlFlow("if (!in.expect(value, $T.class))", raw)
        .addStatement("return")
        .endControlFlow()
        .addStatement("$T given = ($T) value", type, type)
        .beginControlFlow("if (given.isPresent())")
        .add(content.check(IN, CodeBlock.of("given.$L()", wrapper.getter())));
    noJsonFormWhenEmpty()
        .ifPresent(
            branch ->
                code.nextControlFlow(branch)
                    .addStatement("in.report($L)", Faults.required(owner, shape.content())));
    code.endControlFlow();
  }

  /** Returns the branch for a wrapper without content that no data would be read as. */
  private Optional<String> noJsonFormWhenEmpty() {
    if (shape.needsContent()) {
      return Optional.of("else");
    } else if (wrapper != OptionalType.PATCH) {
      return Optional.empty();
    } else if (refusesNull) {
      return Optional.of("else if (given.isNull())");
    }
    return shape.omissible() ? Optional.empty() : Optional.of("else if (given.isAbsent())");
  }

  @Override
  public CodeBlock write(CodeBlock writer, CodeBlock held) {
    return writeInHelper(writer, held, this::writeBody);
  }

  private CodeBlock writeBody() {
    return CodeBlock.builder()
        .beginControlFlow("if (value.isPresent())")
        .add(content.write(OUT, CodeBlock.of("value.$L()", wrapper.getter())))
        .nextControlFlow("else")
        .addStatement("out.value(null)")
        .endControlFlow()
        .build();
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    SchemaNode schema = content.schema(references);
    return refusesNull ? schema : schema.orNull();
  }
}
