package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** A chain of calls on a builder, which is cut into several methods before it grows too long. */
final class Chain {
  /** HotSpot does not compile a method of more than 8,000 bytes. */
  private static final int CALLS_PER_METHOD = 120;

  private final TypeName type;
  private final CodeBlock start;
  private final List<CodeBlock> calls = new ArrayList<>();

  /** Starts from an expression of a type that every call returns again. */
  Chain(TypeName type, CodeBlock start) {
    this.type = type;
    this.start = start;
  }

  Chain add(String format, Object... arguments) {
    calls.add(CodeBlock.of(format, arguments));
    return this;
  }

  /**
   * Returns the whole chain as an expression.
   *
   * @param helpers adds a method of a suggested name, and returns the name that it got
   * @param last calls that end the chain, and may return another type
   */
  CodeBlock toCode(
      BiFunction<String, Consumer<MethodSpec.Builder>, String> helpers, CodeBlock... last) {
    CodeBlock receiver = start;
    int from = 0;
    for (; calls.size() - from > CALLS_PER_METHOD; from += CALLS_PER_METHOD) {
      CodeBlock part = join(CodeBlock.of("table"), calls.subList(from, from + CALLS_PER_METHOD));
      String name =
          helpers.apply(
              "fill" + (from / CALLS_PER_METHOD + 1),
              method ->
                  method.returns(type).addParameter(type, "table").addCode("return $L;\n", part));
      receiver = CodeBlock.of("$L($L)", name, receiver);
    }
    List<CodeBlock> remaining = new ArrayList<>(calls.subList(from, calls.size()));
    remaining.addAll(List.of(last));
    return join(receiver, remaining);
  }

  private static CodeBlock join(CodeBlock receiver, List<CodeBlock> calls) {
    CodeBlock.Builder code = receiver.toBuilder().add("$>$>");
    calls.forEach(call -> code.add(calls.size() == 1 ? ".$L" : "\n.$L", call));
    return code.add("$<$<").build();
  }
}
