package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.JacksonSpelling;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.TextType;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A date, a time or a locale in the text that Jackson has for it. */
final class JacksonTextEmitter extends ScalarEmitter {
  /** The types that are read from more than their standard text. */
  private static final Map<LeafType, String> WIDER =
      Map.of(
          LeafType.LOCAL_DATE_TIME, "^[-+\\d]{10,}[Tt ][\\d:.]{5,}Z?$",
          LeafType.LOCALE, "^[A-Za-z]{1,8}([-_][A-Za-z0-9]{1,8})*$",
          LeafType.YEAR, "^[-+]?\\d+$");

  private static final Set<LeafType> NEED_NO_QUERY =
      Set.of(LeafType.DATE, LeafType.INSTANT, LeafType.OFFSET_DATE_TIME, LeafType.ZONED_DATE_TIME);

  private final JacksonSpelling spelling;

  JacksonTextEmitter(ClassMembers owner, Slot slot, String stem, JacksonSpelling spelling) {
    super(owner, slot, stem, spelling.usual().row());
    this.spelling = spelling;
  }

  @Override
  CodeBlock textType() {
    boolean needsQuery = !spelling.pattern().isEmpty() && !NEED_NO_QUERY.contains(leaf);
    return textConstant(
        stem + "_TEXT",
        CodeBlock.of(
            "$T.ofJackson($T.class, $L, $L)",
            TextType.class,
            leaf.boxed(),
            Literal.list(List.of(spelling.pattern(), spelling.timeZone(), spelling.locale())),
            needsQuery ? CodeBlock.of("$T::from", leaf.boxed()) : "null"));
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    if (!spelling.isNumber()) {
      return super.writeCall(writer, value);
    }
    String number =
        helper(
            "numberOf",
            method ->
                method
                    .returns(Integer.class)
                    .addParameter(Year.class, "value")
                    .addStatement("return value == null ? null : value.getValue()"));
    return CodeBlock.of("$L.value($L($L))", writer, number, value);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    Optional<String> regex =
        spelling.pattern().isEmpty() ? Optional.ofNullable(WIDER.get(leaf)) : spelling.regex();
    if (regex.isEmpty() && spelling.pattern().isEmpty()) {
      return super.shapeSchema(references);
    }
    SchemaNode text = SchemaNode.ofType("string");
    regex.ifPresent(pattern -> text.with("pattern", pattern));
    return spelling.isNumber()
        ? SchemaNode.of("anyOf", List.of(SchemaNode.ofType("integer"), text))
        : text;
  }
}
