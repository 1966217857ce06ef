package dev.trueshape;

import dev.trueshape.internal.schema.SchemaAssembler;
import dev.trueshape.internal.schema.SchemaTemplate;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives an assembler of schemas the validators' parts, and a bridge's linker if there is one. */
final class ValidatorSchemas implements SchemaAssembler.Parts {
  private final @Nullable SchemaLinker linker;

  ValidatorSchemas(@Nullable SchemaLinker linker) {
    this.linker = linker;
  }

  @Override
  public SchemaTemplate templateOf(Object validator) {
    return Validator.templateOf(((Validator<?>) validator).describe());
  }

  @Override
  public Object parse(String json) {
    return Validators.any().validateJson(json).orElseThrow();
  }

  @Override
  public boolean links() {
    return linker != null;
  }

  @Override
  public String link(Type type, List<String> arguments, Supplier<String> definition) {
    return Objects.requireNonNull(linker).link(type, arguments, definition);
  }
}
