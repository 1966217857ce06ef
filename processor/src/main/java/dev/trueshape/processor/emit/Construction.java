package dev.trueshape.processor.emit;

import static dev.trueshape.processor.emit.Blocks.when;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.trueshape.processor.model.Access;
import dev.trueshape.processor.model.Header;
import dev.trueshape.processor.model.Quoted;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Shape;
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
final class Construction {
  private final ClassScope scope;
  private final RecordType type;
  private final List<Part> parts;

  /**
   * Whether the record is a brand, and so has no container of its own to report in and to close.
   */
  private final boolean bare;

  private final Map<Object, String> helpers = new HashMap<>();
  private final Recheck recheck;

  Construction(RecordParts record, boolean bare) {
    this.scope = record.scope();
    this.type = record.type();
    this.parts = record.parts();
    this.bare = bare;
    this.recheck = new Recheck(record);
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
    Header header = type.header();
    CodeBlock arguments =
        parts.stream().map(Construction::argument).collect(CodeBlock.joining(",$W"));
    CodeBlock build =
        CodeBlock.builder()
            .beginControlFlow("try")
            .addStatement(
                "result = new $T$L($L)",
                header.name(),
                header.variables().isEmpty() ? "" : "<>",
                arguments)
            .nextControlFlow("catch ($T e)", Throwable.class)
            .addStatement(report("", Faults.thrown(scope)))
            .endControlFlow()
            .build();
    return rules(part -> CodeBlock.of("$L", part.local()), false)
        .addStatement("$T result = null", header.type())
        .add(bare ? build : when("in.isComplete()", build))
        .add(when("result != null", assertions("result")))
        .add(bare ? "" : "in.end();\n")
        .add(recheck.afterBuilding())
        .addStatement("return result")
        .build();
  }

  private static CodeBlock argument(Part part) {
    boolean nameless =
        part.component().slot().shape() instanceof Shape.Formless shape && !shape.nameable();
    return CodeBlock.of("$L", nameless ? "null" : part.local());
  }

  /** Returns the same for the existing record {@code given}. */
  CodeBlock finishChecking() {
    return rules(part -> part.of("given"), true)
        .add(bare ? assertions("given") : when(mayAssert(), assertions("given")))
        .add(bare ? "" : "in.end();\n")
        .build();
  }

  /** An assertion may use any component, and one that is not written may be null in a response. */
  private String mayAssert() {
    StringJoiner ready = new StringJoiner(" && ").add("in.isComplete()");
    for (Part part : parts) {
      Access access = part.component().access();
      if (access.read() && !access.written() && !part.type().isPrimitive()) {
        ready.add("(in.asksFor(" + part.index() + ") || " + part.of("given") + " != null)");
      }
    }
    return ready.toString();
  }

  private CodeBlock.Builder rules(Function<Part, CodeBlock> values, boolean existing) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RecordType.Rule rule : type.rules()) {
      List<Part> taken =
          rule.parameters().stream().map(each -> parts.get(each.component())).toList();
      String name =
          helpers.computeIfAbsent(
              rule,
              unused ->
                  scope.helper(
                      "apply" + ClassScope.capitalized(rule.method()),
                      method -> defineRule(method, rule)));
      CodeBlock call =
          CodeBlock.of(
              "$L(in, $L);\n", name, taken.stream().map(values).collect(CodeBlock.joining(", ")));
      String asked =
          taken.stream()
              .filter(part -> existing && !part.component().access().written())
              .map(part -> "in.asksFor(" + part.index() + ")")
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
      Part part = parts.get(parameter.component());
      parameters.add(ParameterSpec.builder(part.type(), part.local()).build());
      // The cast picks this method among its overloads.
      boolean exact = part.type().equals(parameter.type());
      arguments.add(
          CodeBlock.of("$L$L", exact ? "" : CodeBlock.of("($T) ", parameter.type()), part.local()));
      ready.add("in.isValid(" + part.index() + ")");
      if (part.component().isNullWhenUnread()) {
        ready.add(part.local() + " != null");
      }
    }
    ClassName owner = type.header().name();
    CodeBlock call =
        CodeBlock.of("$T.$L($L)", owner, rule.method(), CodeBlock.join(arguments, ", "));
    CodeBlock attempt =
        attempt(
            scope.mayObscure(owner) ? apart(call, parameters) : call,
            Faults.worded(
                scope,
                CodeBlock.of("$T.check($L)", Fault.class, Quoted.of(rule.code())),
                rule.message()),
            rule.at().isPresent() ? rule.at().getAsInt() : "");
    method
        .addParameter(Cursor.class, "in")
        .addParameters(parameters)
        .addCode(bare ? attempt : when(ready.toString(), attempt));
  }

  /** Moves a call to a method that has no other locals. */
  private CodeBlock apart(CodeBlock call, List<ParameterSpec> parameters) {
    String name =
        scope.helper(
            "holds",
            method ->
                method
                    .returns(boolean.class)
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
      String suggestion = "assert" + ClassScope.capitalized(assertion.method());
      String name =
          helpers.computeIfAbsent(
              assertion,
              unused -> scope.helper(suggestion, method -> defineAssertion(method, assertion)));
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
            scope, CodeBlock.of("$T.notAllowed($L)", Fault.class, expected), assertion.message());
    method
        .addParameter(Cursor.class, "in")
        .addParameter(type.header().type(), "given")
        .addCode(attempt(holds, fault, Literal.of(assertion.key())));
  }

  /** Reporting may stop the pass by throwing, so it stays outside the {@code try}. */
  private CodeBlock attempt(CodeBlock holds, CodeBlock fault, Object place) {
    return CodeBlock.builder()
        .addStatement("$T fault", Fault.class)
        .beginControlFlow("try")
        .addStatement("fault = $L$W? null$W: $L", holds, fault)
        .nextControlFlow("catch ($T e)", Throwable.class)
        .addStatement("fault = $L", Faults.thrown(scope))
        .endControlFlow()
        .add(when("fault != null", CodeBlock.of("$L;\n", report(place, CodeBlock.of("fault")))))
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
