package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @Format}: text in a standard form. */
public record HasFormat(TextFormat format) implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock wrong =
        CodeBlock.of("!$T.hasFormat(value, $T.$L)", Checks.class, TextFormat.class, format.name());
    return List.of(Failure.when(wrong, "format($S)", name()).asCostly());
  }

  private String name() {
    return format.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public boolean allows(Object value) {
    return Checks.hasFormat((String) value, format);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    switch (format) {
      case E164 -> keywords.accept("pattern", "^\\+[1-9][0-9]{1,14}$");
      case BASE64 -> keywords.accept("contentEncoding", "base64");
      case INTERNATIONAL_EMAIL -> keywords.accept("format", "idn-email");
      case URL -> {
        keywords.accept("format", "uri");
        keywords.accept("pattern", "^[Hh][Tt][Tt][Pp][Ss]?://[^/?#]");
      }
      default -> keywords.accept("format", name());
    }
  }
}
