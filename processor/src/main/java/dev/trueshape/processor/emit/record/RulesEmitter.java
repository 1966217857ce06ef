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
import dev.trueshape.processor.emit.shape.WholeValueEmitter;
import dev.trueshape.processor.model.declaration.RecordType;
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

/** The calls of a record's {@code @Check} methods and assertions, and what they report. */
final class RulesEmitter {
  private static final TypeName VIOLATIONS = ParameterizedTypeName.get(List.class, Violation.class);

  private final ClassMembers owner;
  private final RecordType type;
  private final List<ComponentEmitter> components;

  /** Whether the record has no container of its own to report in. */
  private final boolean bare;

  private final Map<Object, String> helpers = new HashMap<>();

  RulesEmitter(RecordContext record, boolean bare) {
    this.owner = record.owner();
    this.type = record.type();
    this.components = record.components();
    this.bare = bare;
  }

  /** Returns the calls of the rules, on the locals or on the components of an existing record. */
  CodeBlock.Builder checks(Function<ComponentEmitter, CodeBlock> values, boolean existing) {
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

  /**
   * Returns the calls of the assertions and of the validator classes, on the record in a variable.
   */
  CodeBlock assertions(String record) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RecordType.Assertion assertion : type.assertions()) {
      String suggestion = "assert" + ClassMembers.capitalized(assertion.method());
      String name =
          helpers.computeIfAbsent(
              assertion,
              unused -> owner.helper(suggestion, method -> defineAssertion(method, assertion)));
      code.addStatement("$L(in, $L)", name, record);
    }
    if (!type.customChecks().isEmpty()) {
      code.addStatement(
          "$L(in, $L)",
          helpers.computeIfAbsent(
              type.customChecks(), unused -> owner.staticHelper("judge", this::defineCustomChecks)),
          record);
    }
    return code.build();
  }

  private void defineCustomChecks(MethodSpec.Builder method) {
    method
        .addParameter(Cursor.class, "in")
        .addParameter(Object.class, "given")
        .addCode(
            WholeValueEmitter.inTurn(
                type.customChecks(),
                check ->
                    CodeBlock.of(
                        "in.$L($L, given);\n",
                        bare ? "apply" : "applyToRecord",
                        check.constant(owner::constant))));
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
  CodeBlock report(Object place, CodeBlock fault) {
    if (bare) {
      return CodeBlock.of("in.report($L)", fault);
    }
    return CodeBlock.of("in.reportRule($L$L$L)", place, place.equals("") ? "" : ", ", fault);
  }
}
