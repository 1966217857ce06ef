package dev.trueshape.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.model.Declaration;
import dev.trueshape.processor.model.Header;
import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.Outline;
import dev.trueshape.processor.model.Outlines;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Union;
import dev.trueshape.spi.Generated;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** The shell of a validator: its annotations, the way to get one, and its members in order. */
final class ValidatorClass {
  private ValidatorClass() {}

  static TypeSpec of(Declaration declaration, Outlines outlines) {
    Header header = declaration.header();
    ClassScope scope = new ClassScope(header);
    Body body =
        declaration instanceof Union union
            ? new UnionEmitter(scope, union, outlines)
            : new RecordEmitter(scope, (RecordType) declaration);
    List<MethodSpec> hooks =
        List.of(
            Hooks.read(header.type(), existingInstance(header).add(body.read()).build()),
            Hooks.check(body.check()),
            Hooks.write(header.type(), body.write()),
            Hooks.describe(describe(scope, body)));

    TypeSpec.Builder type =
        TypeSpec.classBuilder(header.validator())
            .addJavadoc("Validates {@link $T}.\n", header.name())
            .addAnnotation(generated(header, outlines.of(declaration).orElseThrow()))
            .addModifiers(visibility(header))
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(header.variables())
            .superclass(Hooks.validatorOf(header.type()));
    if (!scope.suppressed().isEmpty()) {
      type.addAnnotation(
          strings(AnnotationSpec.builder(SuppressWarnings.class), "value", scope.suppressed())
              .build());
    }
    addCreation(type, scope);
    scope.addMembersTo(type.addMethods(hooks));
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
  private static CodeBlock.Builder existingInstance(Header header) {
    return CodeBlock.builder()
        .addStatement("$T given = in.instance()", Object.class)
        .beginControlFlow("if (given instanceof $T)", header.name())
        .addStatement("check(in, given)")
        .addStatement("return ($T) given", header.type())
        .endControlFlow();
  }

  private static CodeBlock describe(ClassScope scope, Body body) {
    Header header = scope.header;
    SchemaCode schema = new SchemaCode(scope);
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$T.class", header.name())));
    header.variables().forEach(variable -> arguments.add(scope.validatorOf(variable)));
    return schema.toCode(
        body.schema(schema).describedAs(header.doc()),
        CodeBlock.of("defines($L)", CodeBlock.join(arguments, ", ")));
  }

  /** Writes the constant {@code INSTANCE}, or for a generic type the factory {@code of}. */
  private static void addCreation(TypeSpec.Builder type, ClassScope scope) {
    Header header = scope.header;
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
      String name = scope.validatorOf(variable).toString();
      type.addField(Hooks.validatorOf(variable), name, Modifier.PRIVATE, Modifier.FINAL);
      factory.addParameter(Hooks.validatorOf(variable), name);
      constructor
          .addParameter(Hooks.validatorOf(variable), name)
          .addStatement("this.$L = $T.requireNonNull($L)", name, Objects.class, name);
    }
    CodeBlock arguments =
        header.variables().stream().map(scope::validatorOf).collect(CodeBlock.joining(", "));
    type.addMethod(constructor.build())
        .addMethod(
            factory.addStatement("return new $T<>($L)", header.validator(), arguments).build());
  }

  private static Modifier[] visibility(Header header) {
    return header.isPublic() ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }

  private static AnnotationSpec generated(Header header, Outline outline) {
    AnnotationSpec.Builder mark =
        AnnotationSpec.builder(Generated.class)
            .addMember("from", "$S", header.name().canonicalName());
    strings(mark, "kinds", outline.kinds().stream().map(Kind::label).toList());
    if (outline.minItems() > 0) {
      mark.addMember("minItems", "$L", outline.minItems());
    }
    if (outline.maxItems() < Integer.MAX_VALUE) {
      mark.addMember("maxItems", "$L", outline.maxItems());
    }
    strings(mark, "requiredKeys", outline.requiredKeys());
    strings(mark, "optionalKeys", outline.optionalKeys());
    if (!header.inherited().isEmpty()) {
      mark.addMember("inherited", "$S", header.inherited());
    }
    return mark.build();
  }

  private static AnnotationSpec.Builder strings(
      AnnotationSpec.Builder annotation, String name, Collection<String> values) {
    return values.isEmpty()
        ? annotation
        : annotation.addMember(name, values.size() == 1 ? "$L" : "{$L}", Literal.list(values));
  }
}
