package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import java.util.List;

/** The code for a whole declaration, or for the part of one that a form decides. */
public interface BodyEmitter {
  /** Returns statements that read from {@code in} and return the value. */
  CodeBlock read();

  /** Returns statements that check an existing value. */
  CodeBlock check();

  /** Returns statements that write {@code value} to {@code out}. */
  CodeBlock write();

  /** Returns the schema of the data. */
  SchemaNode schema(SchemaCode references);

  /** Returns the table of the components' keys, if they have any, and the keys that lead there. */
  default List<CodeBlock> keyTable() {
    return List.of();
  }
}
