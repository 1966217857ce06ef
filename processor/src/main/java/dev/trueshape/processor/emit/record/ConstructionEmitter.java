package dev.trueshape.processor.emit.record;

import static dev.trueshape.processor.emit.code.Blocks.when;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.Violation;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Faults;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TypeHeader;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What follows a record's components: its checks, its constructor, and its assertions. */
final class ConstructionEmitter {
  private static final TypeName VIOLATIONS = ParameterizedTypeName.get(List.class, Violation.class);

  private final ClassMembers owner;
  private final RecordType type;
  private final List<ComponentEmitter> components;

  /**
   * Whether the record is a brand, and so has no container of its own to report in and to close.
   */
  private final boolean bare;

  private final Map<Object, String> helpers = new HashMap<>();
  private final RecheckEmitter recheck;

  ConstructionEmitter(RecordContext record, boolean bare) {
    this.owner = record.owner();
    this.type = record.type();
    this.components = record.components();
    this.bare = bare;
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
        components.stream().map(ConstructionEmitter::argument).collect(CodeBlock.joining(",$W"));
    CodeBlock build =
        CodeBlock.builder()
            .beginControlFlow("try")
            .addStatement(
                "result = new $T$L($L)",
                header.name(),
                header.variables().isEmpty() ? "" : "<>",
                arguments)
            .nextControlFlow("catch ($T e)", Throwable.class)
            .addStatement(report("", Faults.thrown(owner)))
            .endControlFlow()
            .build();
    return rules(component -> CodeBlock.of("$L", component.local()), false)
        .addStatement("$T result = null", header.type())
        .add(bare ? build : when("in.isComplete()", build))
        .add(when("result != null", assertions("result")))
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
    return rules(component -> component.of("given"), true)
        .add(bare ? assertions("given") : when(mayAssert(), assertions("given")))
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

  private CodeBlock.Builder rules(Function<ComponentEmitter, CodeBlock> values, boolean existing) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RecordType.Rule rule : type.rules()) {
      List<ComponentEmitter> taken =
          rule.parameters().stream().map(each -> components.get(each.component())).toList();
      String name =
          helpers.computeIfAbsent(
              rule,
              unused ->
                  owner.helper(
                      "apply" + ClassMembers.capitalized(rule.method()),
                      method -> defineRule(method, rule)));
      CodeBlock call =
          CodeBlock.of(
              "$L(in, $L);\n", name, taken.stream().map(values).collect(CodeBlock.joining(", ")));
      String asked =
          taken.stream()
              .filter(component -> existing && !component.model().access().written())
              .map(component -> "in.asksFor(" + component.index() + ")")
              .collect(Collectors.joining(" && "));
      code.add(when(asked, call));
    }
    return code;
  }

  private void defineRule(MethodSpec.Builder method, RecordType.Rule rule) {
    List<ParameterSpec> parameters = new ArrayList<>();
    List<CodeBlock> arguments = new ArrayList<>();
    StringJoiner ready = new StringJoiner(" && ");
    for (RecordType.Rule.Parameter parameter : rule.parameters()) {
      ComponentEmitter component = components.get(parameter.component());
      parameters.add(ParameterSpec.builder(component.type(), component.local()).build());
      // The cast picks this method among its overloads.
      boolean exact = component.type().equals(parameter.type());
      arguments.add(
          CodeBlock.of(
              "$L$L", exact ? "" : CodeBlock.of("($T) ", parameter.type()), component.local()));
      ready.add("in.isValid(" + component.index() + ")");
      if (component.model().isNullWhenUnread()) {
        ready.add(component.local() + " != null");
      }
    }
    ClassName declaring = type.header().name();
    CodeBlock call =
        CodeBlock.of("$T.$L($L)", declaring, rule.method(), CodeBlock.join(arguments, ", "));
    CodeBlock answer = owner.mayObscure(declaring) ? apart(call, parameters, rule) : call;
    Object place = rule.at().isPresent() ? rule.at().getAsInt() : "";
    CodeBlock fault =
        Faults.worded(
            owner,
            CodeBlock.of("$T.check($L)", Fault.class, StringLiteral.of(rule.code())),
            rule.message());
    CodeBlock attempt =
        rule.listsViolations() ? collect(answer, place) : attempt(answer, fault, place);
    method
        .addParameter(Cursor.class, "in")
        .addParameters(parameters)
        .addCode(bare ? attempt : when(ready.toString(), attempt));
  }

  /** Moves a call to a method that has no other locals. */
  private CodeBlock apart(CodeBlock call, List<ParameterSpec> parameters, RecordType.Rule rule) {
    String name =
        owner.helper(
            "holds",
            method ->
                method
                    .returns(rule.listsViolations() ? VIOLATIONS : TypeName.BOOLEAN)
                    .addParameters(parameters)
                    .addException(Throwable.class)
                    .addStatement("return $L", call));
    return CodeBlock.of(
        "$L($L)",
        name,
        parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", ")));
  }

  private CodeBlock assertions(String record) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RecordType.Assertion assertion : type.assertions()) {
      String suggestion = "assert" + ClassMembers.capitalized(assertion.method());
      String name =
          helpers.computeIfAbsent(
              assertion,
              unused -> owner.helper(suggestion, method -> defineAssertion(method, assertion)));
      code.addStatement("$L(in, $L)", name, record);
    }
    return code.build();
  }

  private void defineAssertion(MethodSpec.Builder method, RecordType.Assertion assertion) {
    boolean expected = assertion.expected();
    CodeBlock answer = CodeBlock.of("given.$L()", assertion.method());
    CodeBlock holds =
        assertion.boxed()
            ? CodeBlock.of("!$T.$L.equals($L)", Boolean.class, expected ? "FALSE" : "TRUE", answer)
            : CodeBlock.of("$L$L", expected ? "" : "!", answer);
    CodeBlock fault =
        Faults.worded(
            owner, CodeBlock.of("$T.notAllowed($L)", Fault.class, expected), assertion.message());
    method
        .addParameter(Cursor.class, "in")
        .addParameter(type.header().type(), "given")
        .addCode(attempt(holds, fault, Literal.of(assertion.key())));
  }

  /** Reporting may end the call by throwing, so it stays outside the {@code try}. */
  private CodeBlock attempt(CodeBlock holds, CodeBlock fault, Object place) {
    return CodeBlock.builder()
        .addStatement("$T fault", Fault.class)
        .beginControlFlow("try")
        .addStatement("fault = $L$W? null$W: $L", holds, fault)
        .nextControlFlow("catch ($T e)", Throwable.class)
        .addStatement("fault = $L", Faults.thrown(owner))
        .endControlFlow()
        .add(when("fault != null", CodeBlock.of("$L;\n", report(place, CodeBlock.of("fault")))))
        .build();
  }

  /**
   * Does the same for a rule that lists what it finds. A null in the place of either is its bug.
   */
  private CodeBlock collect(CodeBlock violations, Object place) {
    String found = owner.local("found");
    return CodeBlock.builder()
        .addStatement("$T $L", VIOLATIONS, found)
        .beginControlFlow("try")
        .addStatement("$L = $T.copyOf($L)", found, List.class, violations)
        .nextControlFlow("catch ($T e)", Throwable.class)
        .addStatement(report(place, Faults.thrown(owner)))
        .addStatement("return")
        .endControlFlow()
        .addStatement("$L(in, $L)", bare ? "reportBelow" : "reportRules", found)
        .build();
  }

  /**
   * Returns a call that reports at a component's index, at a name, or with neither at the record.
   */
  private CodeBlock report(Object place, CodeBlock fault) {
    if (bare) {
      return CodeBlock.of("in.report($L)", fault);
    }
    return CodeBlock.of("in.reportRule($L$L$L)", place, place.equals("") ? "" : ", ", fault);
  }
}
