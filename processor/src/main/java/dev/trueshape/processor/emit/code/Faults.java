package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Message;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Expressions for what a validator reports. */
public final class Faults {
  private Faults() {}

  /** Returns the fault of a slot that is absent or null. */
  public static CodeBlock required(ClassMembers owner, Slot slot) {
    return worded(owner, CodeBlock.of("$T.required()", Fault.class), slot.requiredMessage());
  }

  /** Returns the fault of the exception {@code e}. */
  public static CodeBlock thrown(ClassMembers owner) {
    return CodeBlock.of("$T.thrown($T.class, e)", Fault.class, owner.header.name());
  }

  /** Returns a fault with the user's own message, if there is one. */
  public static CodeBlock worded(ClassMembers owner, CodeBlock fault, Optional<Message> message) {
    if (message.isEmpty()) {
      return fault;
    }
    List<Object> arguments = new ArrayList<>(List.of(message.get().template()));
    message.get().attributes().forEach((name, value) -> arguments.addAll(List.of(name, value)));
    return CodeBlock.of(
        "$L$Z.withMessage($T.class,$W$L)", fault, owner.header.name(), Literal.list(arguments));
  }
}
