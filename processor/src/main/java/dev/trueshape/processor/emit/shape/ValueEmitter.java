package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Faults;
import dev.trueshape.processor.emit.code.Fidelity;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.code.ValidatorMethods;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.AnyShape;
import dev.trueshape.processor.model.shape.Base64UrlSpelling;
import dev.trueshape.processor.model.shape.CallbackShape;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.DateSpelling;
import dev.trueshape.processor.model.shape.DynamicShape;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.EpochSpelling;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.JacksonSpelling;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.QuotedSpelling;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.Spelling;
import dev.trueshape.processor.model.shape.UsingSpelling;
import dev.trueshape.processor.model.shape.VariableShape;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The code for one slot. This class deals with null and with constraints, and makes each helper
 * method when it is first called for; a subclass knows one kind of shape.
 */
public abstract class ValueEmitter {
  public static final CodeBlock IN = CodeBlock.of("in");
  public static final CodeBlock OUT = CodeBlock.of("out");
  static final CodeBlock VALUE = CodeBlock.of("value");

  final ClassMembers owner;
  public final Slot slot;

  /** What this slot's helpers and constants are named after. */
  final String stem;

  private final Map<String, String> helpers = new HashMap<>();
  private @Nullable ConstraintEmitter constraints;

  ValueEmitter(ClassMembers owner, Slot slot, String stem) {
    this.owner = owner;
    this.slot = slot;
    this.stem = stem;
  }

  /** Returns the emitter of a slot. Each kind of shape has a branch here. */
  public static ValueEmitter of(ClassMembers owner, Slot slot, String stem) {
    Shape shape = slot.shape();
    if (!slot.wholeValueConstraints().isEmpty()) {
      return new WholeValueEmitter(owner, slot, stem);
    } else if (shape instanceof ScalarShape scalar) {
      return new ScalarEmitter(owner, slot, stem, scalar.row());
    } else if (shape instanceof QuotedSpelling quoted) {
      return new QuotedEmitter(owner, slot, stem, quoted);
    } else if (shape instanceof JacksonSpelling text) {
      return new JacksonTextEmitter(owner, slot, stem, text);
    } else if (shape instanceof EpochSpelling epoch) {
      return new EpochEmitter(owner, slot, stem, epoch);
    } else if (shape instanceof Base64UrlSpelling) {
      return new Base64UrlEmitter(owner, slot, stem);
    } else if (shape instanceof DateSpelling date) {
      return new DatePatternEmitter(owner, slot, stem, date);
    } else if (shape instanceof EnumShape enumeration) {
      return new EnumEmitter(owner, slot, stem, enumeration);
    } else if (shape instanceof SequenceShape sequence) {
      return new SequenceEmitter(owner, slot, stem, sequence, false);
    } else if (shape instanceof MapShape dictionary) {
      return new MapEmitter(owner, slot, stem, dictionary, false);
    } else if (shape instanceof OptionalShape maybe) {
      return new OptionalEmitter(owner, slot, stem, maybe);
    } else if (shape instanceof AnyShape || shape instanceof FormlessShape) {
      return new AnyEmitter(owner, slot, stem);
    } else if (shape instanceof CallbackShape) {
      return new CallbackEmitter(owner, slot, stem);
    } else if (shape instanceof ReferenceShape
        || shape instanceof VariableShape
        || shape instanceof DynamicShape
        || shape instanceof UsingSpelling) {
      return new DelegateEmitter(owner, slot, stem);
    }
    throw new IllegalArgumentException("No emitter for " + shape);
  }

  /** Adds statements that read a value which is not null, and return it. */
  abstract void readBody(CodeBlock.Builder code);

  /** Adds statements that check {@code value}, an {@code Object} unless its type is primitive. */
  abstract void checkBody(CodeBlock.Builder code);

  /** Returns the schema of the shape alone. */
  abstract SchemaNode shapeSchema(SchemaCode references);

  /** Returns an expression that reads the value. */
  public CodeBlock read() {
    return CodeBlock.of("$L(in)", helper("read", this::defineRead));
  }

  /** Returns statements that check an existing value, at a cursor that is evaluated once. */
  public CodeBlock check(CodeBlock cursor, CodeBlock value) {
    return checkInHelper(cursor, value);
  }

  final CodeBlock checkInHelper(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("$L($L, $L);\n", helper("check", this::defineCheck), cursor, value);
  }

  /** Returns a statement that writes a value, to a writer that is evaluated once. */
  public abstract CodeBlock write(CodeBlock writer, CodeBlock value);

  /** Returns a call of a helper whose statements write {@code value} to {@code out}. */
  final CodeBlock writeInHelper(CodeBlock writer, CodeBlock value, Supplier<CodeBlock> body) {
    String name =
        helper(
            "write",
            method ->
                method
                    .addParameter(JsonWriter.class, "out")
                    .addParameter(slot.type(), "value")
                    .addCode(body.get()));
    return CodeBlock.of("$L($L, $L);\n", name, writer, value);
  }

  /** Starts such statements. An unchecked write may meet null even where the slot allows none. */
  static CodeBlock.Builder writeNull() {
    return CodeBlock.builder()
        .beginControlFlow("if (value == null)")
        .addStatement("out.value(null)")
        .addStatement("return")
        .endControlFlow();
  }

  /** Returns an expression for a validator of this slot, as a generic validator takes one. */
  CodeBlock validator() {
    return CodeBlock.of("$L()", helper("validatorOf", this::defineValidator));
  }

  /** Returns an expression for a value as the key of an object. */
  CodeBlock asName(CodeBlock value) {
    return value;
  }

  /** Returns an expression for a value as a tag. */
  public CodeBlock asTag(CodeBlock value) {
    return value;
  }

  /** Returns the emitter of this slot's usual form, which is the one that a default is in. */
  public final ValueEmitter usual() {
    Slot usual = slot.usual();
    return usual.equals(slot) ? this : of(owner, usual, stem + "Usual");
  }

  /** Returns the emitter of this slot's shape alone, which takes null where its type can. */
  public final ValueEmitter unconstrained() {
    boolean nullable = !slot.type().isPrimitive() && !(slot.shape() instanceof OptionalShape);
    return of(owner, new Slot(slot.shape(), nullable, false, List.of()), stem + "Written");
  }

  public final SchemaNode schema(SchemaCode references) {
    SchemaNode schema = shapeSchema(references);
    slot.constraintUses().stream()
        .map(ConstraintUse::constraint)
        .filter(this::holdsForTheData)
        .forEach(constraint -> constraint.describe(slot.shape(), schema::with));
    if (slot.forbidsNull() && slot.shape().mayReadNull()) {
      schema.with("not", SchemaNode.ofType("null"));
    }
    return slot.nullable() ? schema.orNull() : schema;
  }

  /** A constraint sees the value once it is converted or trimmed, and a schema sees the data. */
  private boolean holdsForTheData(Constraint constraint) {
    return !(slot.shape() instanceof Spelling) && (!slot.trim() || constraint.ignoresTrimming());
  }

  final ConstraintEmitter constraints() {
    if (constraints == null) {
      constraints = new ConstraintEmitter(owner, slot, stem);
    }
    return constraints;
  }

  /** Returns whether the shape's own code is all that this slot needs. */
  final boolean isPlain() {
    return !slot.nullable() && !slot.trim() && !reportsNullItself() && constraints().isEmpty();
  }

  /** Returns whether the bodies are given null too, and deal with it themselves. */
  boolean leavesNullToBody() {
    return false;
  }

  /** Most shapes report null as {@code required} anyway. */
  private boolean reportsNullItself() {
    return slot.forbidsNull() && (slot.requiredMessage().isPresent() || slot.shape().mayReadNull());
  }

  /** Returns an expression that consumes null, or what coercion takes for absent. */
  final String skipNull() {
    return slot.shape().mayBeText() ? "in.skipNull()" : "in.skipNull() || in.skipBlank()";
  }

  private void defineRead(MethodSpec.Builder method) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!leavesNullToBody() && (slot.nullable() || reportsNullItself())) {
      addNullBranch(code.beginControlFlow("if ($L)", skipNull()), " " + Literal.zero(slot.type()));
    }
    readBody(code);
    method.returns(slot.type()).addParameter(Cursor.class, "in").addCode(code.build());
  }

  private void defineCheck(MethodSpec.Builder method) {
    CodeBlock.Builder code = CodeBlock.builder();
    boolean primitive = slot.type().isPrimitive();
    if (!primitive && !leavesNullToBody() && (slot.nullable() || reportsNullItself())) {
      addNullBranch(code.beginControlFlow("if (value == null)"), "");
    }
    checkBody(code);
    method
        .addParameter(Cursor.class, "in")
        .addParameter(primitive ? slot.type() : ClassName.OBJECT, "value")
        .addCode(code.build());
  }

  private void addNullBranch(CodeBlock.Builder code, String returned) {
    if (!slot.nullable()) {
      code.addStatement("in.report($L)", Faults.required(owner, slot));
    }
    code.addStatement("return$L", returned).endControlFlow();
  }

  private void defineValidator(MethodSpec.Builder method) {
    TypeName type = ValidatorMethods.validatorOf(slot.type());
    SchemaCode references = new SchemaCode(owner);
    TypeSpec validator =
        TypeSpec.anonymousClassBuilder("")
            .superclass(type)
            .addMethod(ValidatorMethods.read(slot.type(), CodeBlock.of("return $L;\n", read())))
            .addMethod(ValidatorMethods.check(check(IN, VALUE)))
            .addMethod(ValidatorMethods.write(slot.type(), write(OUT, VALUE)))
            .addMethod(ValidatorMethods.describe(references.toCode(schema(references))))
            .addMethods(ValidatorMethods.fidelity(Fidelity.isAssured(slot)))
            .build();
    method.returns(type).addCode("return $L;\n", validator);
  }

  /** Returns the name of this slot's helper for a job, which is defined the first time. */
  final String helper(String job, Consumer<MethodSpec.Builder> definition) {
    String name = helpers.get(job);
    if (name == null) {
      name = owner.helper(job + stem, definition);
      helpers.put(job, name);
    }
    return name;
  }
}
