package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Message;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.spi.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Expressions for what a validator reports. */
final class Faults {
  private Faults() {}

  /** Returns the fault of a slot that is absent or null. */
  static CodeBlock required(ClassScope scope, Slot slot) {
    return worded(scope, CodeBlock.of("$T.required()", Fault.class), slot.requiredMessage());
  }

  /** Returns the fault of the exception {@code e}. */
  static CodeBlock thrown(ClassScope scope) {
    return CodeBlock.of("$T.thrown($T.class, e)", Fault.class, scope.header.name());
  }

  /** Returns a fault with the user's own message, if there is one. */
  static CodeBlock worded(ClassScope scope, CodeBlock fault, Optional<Message> message) {
    if (message.isEmpty()) {
      return fault;
    }
    List<Object> arguments = new ArrayList<>(List.of(message.get().template()));
    message.get().attributes().forEach((name, value) -> arguments.addAll(List.of(name, value)));
    return CodeBlock.of(
        "$L$Z.withMessage($T.class,$W$L)", fault, scope.header.name(), Literal.list(arguments));
  }
}
