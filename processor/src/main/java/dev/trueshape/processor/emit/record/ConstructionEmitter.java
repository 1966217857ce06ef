package dev.trueshape.processor.emit.record;

import static dev.trueshape.processor.emit.code.Blocks.when;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Faults;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TypeHeader;
import dev.trueshape.processor.model.shape.FormlessShape;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** What follows a record's components: its checks, its constructor, and its assertions. */
final class ConstructionEmitter {

  private final ClassMembers owner;
  private final RecordType type;
  private final List<ComponentEmitter> components;

  /**
   * Whether the record is a brand, and so has no container of its own to report in and to close.
   */
  private final boolean bare;

  private final RulesEmitter rules;
  private final RecheckEmitter recheck;

  ConstructionEmitter(RecordContext record, boolean bare) {
    this.owner = record.owner();
    this.type = record.type();
    this.components = record.components();
    this.bare = bare;
    this.rules = new RulesEmitter(record, bare);
    this.recheck = new RecheckEmitter(record);
  }

  /** Returns what comes before a container is opened, for {@link #finishReading} to refer to. */
  CodeBlock startReading() {
    return recheck.mark();
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * applyOrdered(in, low, high);
   * Span result = null;
   * if (in.isComplete()) {
   *   try { result = new Span(low, high); } catch (Throwable e) { in.reportRule(...); }
   * }
   * in.end();
   * if (result != null && !holds(result, low, high)) { recheck(in, mark, result); }
   * return result;
   * }</pre>
   */
  CodeBlock finishReading() {
    TypeHeader header = type.header();
    CodeBlock arguments =
        components.stream()
            .filter(component -> !component.model().isDerived())
            .sorted(
                Comparator.comparing(
                    component -> component.model().binding().parameter().orElseThrow()))
            .map(ConstructionEmitter::argument)
            .collect(CodeBlock.joining(",$W"));
    CodeBlock made =
        type.factory()
            .map(
                factory ->
                    CodeBlock.of(
                        "$T.requireNonNull($T.$L($L))",
                        Objects.class,
                        header.name(),
                        factory,
                        arguments))
            .orElseGet(
                () ->
                    CodeBlock.of(
                        "new $T$L($L)",
                        header.name(),
                        header.variables().isEmpty() ? "" : "<>",
                        arguments));
    CodeBlock build =
        CodeBlock.builder()
            .beginControlFlow("try")
            .addStatement("result = $L", made)
            .nextControlFlow("catch ($T e)", Throwable.class)
            .addStatement(rules.report("", Faults.thrown(owner)))
            .endControlFlow()
            .build();
    return rules
        .checks(component -> CodeBlock.of("$L", component.local()), false)
        .addStatement("$T result = null", header.type())
        .add(bare ? build : when("in.isComplete()", build))
        .add(when("result != null", rules.assertions("result")))
        .add(bare ? "" : "in.end();\n")
        .add(recheck.afterBuilding())
        .addStatement("return result")
        .build();
  }

  private static CodeBlock argument(ComponentEmitter component) {
    boolean nameless =
        component.model().slot().shape() instanceof FormlessShape shape && !shape.nameable();
    return CodeBlock.of("$L", nameless ? "null" : component.local());
  }

  /** Returns the same for the existing record {@code given}. */
  CodeBlock finishChecking() {
    return rules
        .checks(component -> component.of("given"), true)
        .add(bare ? rules.assertions("given") : when(mayAssert(), rules.assertions("given")))
        .add(bare ? "" : "in.end();\n")
        .build();
  }

  /** An assertion may use any component, and one that is not written may be null in a response. */
  private String mayAssert() {
    StringJoiner ready = new StringJoiner(" && ").add("in.isComplete()");
    for (ComponentEmitter component : components) {
      Access access = component.model().access();
      if (access.read() && !access.written() && !component.type().isPrimitive()) {
        ready.add(
            "(in.asksFor(" + component.index() + ") || " + component.of("given") + " != null)");
      }
    }
    return ready.toString();
  }
}
