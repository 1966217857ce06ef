package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** A chain of calls on a builder, which is cut into several methods before it grows too long. */
public final class CallChain {
  /** Far below a method's limit, since javac recurses once for each call in a chain. */
  private static final int MAX_WEIGHT = 150;

  private final TypeName type;
  private final CodeBlock start;
  private final List<CodeBlock> calls = new ArrayList<>();

  /** Starts from an expression of a type that every call returns again. */
  public CallChain(TypeName type, CodeBlock start) {
    this.type = type;
    this.start = start;
  }

  public CallChain add(String format, Object... arguments) {
    calls.add(CodeBlock.of(format, arguments));
    return this;
  }

  /**
   * Returns the whole chain as an expression.
   *
   * @param helpers adds a method of a suggested name, and returns the name that it got
   * @param last calls that end the chain, and may return another type
   */
  public CodeBlock toCode(
      BiFunction<String, Consumer<MethodSpec.Builder>, String> helpers, CodeBlock... last) {
    CodeBlock receiver = start;
    List<CodeBlock> part = new ArrayList<>();
    int weight = 0;
    for (CodeBlock call : calls) {
      weight += BytecodeSize.of(call);
      if (weight > MAX_WEIGHT && !part.isEmpty()) {
        CodeBlock body = CodeBlock.of("return $L;\n", join(CodeBlock.of("table"), part));
        String name =
            helpers.apply(
                "fill", method -> method.returns(type).addParameter(type, "table").addCode(body));
        receiver = CodeBlock.of("$L($L)", name, receiver);
        part.clear();
        weight = BytecodeSize.of(call);
      }
      part.add(call);
    }
    part.addAll(List.of(last));
    return join(receiver, part);
  }

  private static CodeBlock join(CodeBlock receiver, List<CodeBlock> calls) {
    CodeBlock.Builder code = receiver.toBuilder().add("$>$>");
    calls.forEach(call -> code.add(calls.size() == 1 ? ".$L" : "\n.$L", call));
    return code.add("$<$<").build();
  }
}
