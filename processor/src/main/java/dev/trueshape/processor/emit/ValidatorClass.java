package dev.trueshape.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Fidelity;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.code.ValidatorMethods;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.union.UnionEmitter;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.Declaration;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TypeHeader;
import dev.trueshape.processor.model.declaration.Union;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.DeclaredKeys;
import dev.trueshape.processor.model.shape.KeyTrait;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.spi.Generated;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The shell of a validator: its annotations, the way to get one, and its members in order. */
final class ValidatorClass {
  private ValidatorClass() {}

  static TypeSpec of(Declaration declaration, DataOutlines outlines) {
    TypeHeader header = declaration.header();
    ClassMembers owner = new ClassMembers(header);
    BodyEmitter body =
        declaration instanceof Union union
            ? new UnionEmitter(owner, union, outlines)
            : new RecordEmitter(owner, (RecordType) declaration, outlines);
    List<MethodSpec> hooks =
        List.of(
            ValidatorMethods.read(header.type(), existingInstance(header).add(body.read()).build()),
            ValidatorMethods.check(body.check()),
            ValidatorMethods.write(header.type(), body.write()),
            ValidatorMethods.describe(describe(owner, body)));

    TypeSpec.Builder type =
        TypeSpec.classBuilder(header.validator())
            .addJavadoc("Validates {@link $T}.\n", header.name())
            .addAnnotation(generated(header, outlines.of(declaration).orElseThrow()))
            .addModifiers(visibility(header))
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(header.variables())
            .superclass(ValidatorMethods.validatorOf(header.type()));
    if (!owner.suppressed().isEmpty()) {
      type.addAnnotation(
          strings(AnnotationSpec.builder(SuppressWarnings.class), "value", owner.suppressed())
              .build());
    }
    addCreation(type, owner);
    owner.addMembersTo(
        type.addMethods(hooks)
            .addMethods(ValidatorMethods.fidelity(Fidelity.isAssured(declaration))));
    return type.build();
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * Object given = in.instance();
   * if (given instanceof Order) { check(in, given); return (Order) given; }
   * }</pre>
   */
  private static CodeBlock.Builder existingInstance(TypeHeader header) {
    return CodeBlock.builder()
        .addStatement("$T given = in.instance()", Object.class)
        .beginControlFlow("if (given instanceof $T)", header.name())
        .addStatement("check(in, given)")
        .addStatement("return ($T) given", header.type())
        .endControlFlow();
  }

  private static CodeBlock describe(ClassMembers owner, BodyEmitter body) {
    TypeHeader header = owner.header;
    SchemaCode schema = new SchemaCode(owner);
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$T.class", header.name())));
    header.variables().forEach(variable -> arguments.add(owner.validatorOf(variable)));
    List<CodeBlock> last = new ArrayList<>();
    if (!body.keyTable().isEmpty()) {
      last.add(CodeBlock.of("keys($L)", CodeBlock.join(body.keyTable(), ", ")));
    }
    last.add(CodeBlock.of("defines($L)", CodeBlock.join(arguments, ", ")));
    return schema.toCode(
        body.schema(schema).describedAs(header.doc()), last.toArray(CodeBlock[]::new));
  }

  /** Writes the constant {@code INSTANCE}, or for a generic type the factory {@code of}. */
  private static void addCreation(TypeSpec.Builder type, ClassMembers owner) {
    TypeHeader header = owner.header;
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    if (header.variables().isEmpty()) {
      type.addMethod(constructor.build())
          .addField(
              FieldSpec.builder(
                      header.validator(),
                      "INSTANCE",
                      Modifier.PUBLIC,
                      Modifier.STATIC,
                      Modifier.FINAL)
                  .addJavadoc("The validator, under the default options.\n")
                  .initializer("new $T()", header.validator())
                  .build());
      return;
    }
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder("of")
            .addJavadoc("Returns the validator, given one for each type argument.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(header.variables())
            .returns(header.validatorType());
    for (TypeVariableName variable : header.variables()) {
      String name = owner.validatorOf(variable).toString();
      type.addField(ValidatorMethods.validatorOf(variable), name, Modifier.PRIVATE, Modifier.FINAL);
      factory.addParameter(ValidatorMethods.validatorOf(variable), name);
      constructor
          .addParameter(ValidatorMethods.validatorOf(variable), name)
          .addStatement("this.$L = $T.requireNonNull($L)", name, Objects.class, name);
    }
    CodeBlock arguments =
        header.variables().stream().map(owner::validatorOf).collect(CodeBlock.joining(", "));
    type.addMethod(constructor.build())
        .addMethod(
            factory.addStatement("return new $T<>($L)", header.validator(), arguments).build());
  }

  private static Modifier[] visibility(TypeHeader header) {
    return header.isPublic() ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }

  private static AnnotationSpec generated(TypeHeader header, DataOutline outline) {
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(Generated.class)
            .addMember("from", "$S", header.name().canonicalName());
    strings(annotation, "kinds", outline.kinds().stream().map(Kind::label).toList());
    if (outline.minItems() > 0) {
      annotation.addMember("minItems", "$L", outline.minItems());
    }
    if (outline.maxItems() < Integer.MAX_VALUE) {
      annotation.addMember("maxItems", "$L", outline.maxItems());
    }
    DeclaredKeys keys = outline.keys();
    strings(annotation, "requiredKeys", keys.required());
    strings(annotation, "optionalKeys", keys.optional());
    strings(
        annotation,
        "aliases",
        keys.aliases().entrySet().stream()
            .flatMap(alias -> Stream.of(alias.getKey(), alias.getValue()))
            .toList());
    for (KeyTrait trait : KeyTrait.values()) {
      strings(annotation, trait.attribute(), keys.having(trait));
    }
    if (!header.inherited().isEmpty()) {
      annotation.addMember("inherited", "$S", header.inherited());
    }
    return annotation.build();
  }

  private static AnnotationSpec.Builder strings(
      AnnotationSpec.Builder annotation, String name, Collection<String> values) {
    return values.isEmpty()
        ? annotation
        : annotation.addMember(name, values.size() == 1 ? "$L" : "{$L}", Literal.list(values));
  }
}
