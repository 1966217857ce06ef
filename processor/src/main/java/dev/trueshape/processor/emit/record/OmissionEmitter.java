package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.shape.OptionalEmitter;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.Omission;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.spi.Checks;
import java.util.List;

/** The conditions under which a record's components are written. */
final class OmissionEmitter {
  private OmissionEmitter() {}

  /** Returns statements that write a component of {@code value}, unless it is left out. */
  static CodeBlock around(ComponentEmitter component, CodeBlock write) {
    Component model = component.model();
    CodeBlock condition = isWritten(component);
    boolean mayLackKey =
        model.isRequired()
            && (model.slot().allowsNull() || model.omission().when() == Omission.When.EMPTY);
    if (condition.isEmpty() || !mayLackKey) {
      return Blocks.when(condition, write);
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(write)
        .nextControlFlow("else")
        .addStatement("out.leavesOutData()")
        .endControlFlow()
        .build();
  }

  /** Does the same for a position of a tuple, where null stands for an empty value. */
  static CodeBlock inPosition(ComponentEmitter component, CodeBlock write) {
    CodeBlock condition = isWritten(component);
    if (condition.isEmpty() || component.model().omission().when() != Omission.When.EMPTY) {
      return write;
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(write)
        .nextControlFlow("else")
        .addStatement("out.value(null)")
        .addStatement("out.leavesOutData()")
        .endControlFlow()
        .build();
  }

  /** Returns the condition, which is empty if the component is always written. */
  private static CodeBlock isWritten(ComponentEmitter component) {
    Component model = component.model();
    CodeBlock value = component.writtenOf("value");
    Omission.When when = model.omission().when();
    boolean asOurs = model.absence().whenNull() || model.flattening().isPresent();
    if (component.emitter().slot.shape() instanceof OptionalShape maybe) {
      boolean omissible =
          (when == Omission.When.USUAL || maybe.wrapper() == OptionalType.PATCH)
              ? maybe.omissible()
              : (when == Omission.When.ABSENT || when == Omission.When.EMPTY);
      return omissible || asOurs ? OptionalEmitter.isGiven(maybe, value) : CodeBlock.of("");
    } else if (component.type().isPrimitive()) {
      return CodeBlock.of("");
    } else if (when == Omission.When.EMPTY && model.flattening().isEmpty()) {
      return isNotEmpty(value, model.omission().brands());
    }
    return asOurs || when == Omission.When.NULL || when == Omission.When.ABSENT
        ? CodeBlock.of("$L != null", value)
        : CodeBlock.of("");
  }

  private static CodeBlock isNotEmpty(CodeBlock value, List<MapShape.Wrapping> brands) {
    return brands.isEmpty()
        ? CodeBlock.of("!$T.isEmpty($L)", Checks.class, value)
        : CodeBlock.of(
            "$L != null && $L",
            value,
            isNotEmpty(
                CodeBlock.of("$L.$L()", value, brands.get(0).accessor()),
                brands.subList(1, brands.size())));
  }
}
