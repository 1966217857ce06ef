package dev.trueshape.processor.emit.schema;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.Validators;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.spi.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One schema template in a validator: its JSON, and the other validators that it refers to. */
public final class SchemaCode {
  private static final int LINE_WIDTH = 88;

  /** A constant holds 65,535 bytes, and a character may take three. */
  private static final int MAX_CONSTANT = 20_000;

  private final ClassMembers owner;
  private final Map<CodeBlock, Integer> references = new LinkedHashMap<>();

  public SchemaCode(ClassMembers owner) {
    this.owner = owner;
  }

  /** Returns a stand-in for the schema of another validator. */
  public SchemaNode referTo(CodeBlock validator) {
    return SchemaNode.of("$ref", placeOf(validator));
  }

  /** Returns the number by which the template knows another validator. */
  public int placeOf(CodeBlock validator) {
    return references.computeIfAbsent(validator, unused -> references.size());
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * Schema.of("""
   *     {"type": "array", "items": {"$ref": 0}}
   *     """)
   *     .uses(LineValidator.INSTANCE)
   * }</pre>
   */
  public CodeBlock toCode(SchemaNode schema, CodeBlock... last) {
    CallChain chain =
        new CallChain(
            ClassName.get(Schema.class), CodeBlock.of("$T.of($L)", Schema.class, literal(schema)));
    references.keySet().forEach(validator -> chain.add("uses($L)", validator));
    return chain.toCode(owner::helper, last);
  }

  private static CodeBlock literal(SchemaNode schema) {
    String json = json(schema, "");
    // JavaPoet would break a text block's line at a Unicode line separator.
    if (json.length() <= MAX_CONSTANT && !json.matches("(?s).*[\\x85\\u2028\\u2029].*")) {
      return CodeBlock.of("\"\"\"\n$>$>$L\n\"\"\"$<$<", json.replace("\\", "\\\\"));
    }
    String flat = flat(schema);
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < flat.length(); from += MAX_CONSTANT) {
      pieces.add(flat.substring(from, Math.min(flat.length(), from + MAX_CONSTANT)));
    }
    return Literal.list(pieces);
  }

  /** Returns JSON on one line if it fits, and else with a line for each member. */
  private static String json(@Nullable Object value, String indent) {
    String flat = flat(value);
    String deeper = indent + "  ";
    return indent.length() + flat.length() <= LINE_WIDTH
        ? flat
        : format(value, "\n" + deeper, ",\n" + deeper, "\n" + indent, item -> json(item, deeper));
  }

  private static String flat(@Nullable Object value) {
    return format(value, "", ", ", "", SchemaCode::flat);
  }

  private static String format(
      @Nullable Object value,
      String first,
      String between,
      String last,
      Function<@Nullable Object, String> item) {
    Object data = value instanceof SchemaNode node ? node.keywords() : value;
    if (data instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(member -> flat(member.getKey()) + ": " + item.apply(member.getValue()))
          .collect(Collectors.joining(between, "{" + first, last + "}"));
    } else if (data instanceof List<?> items) {
      return items.stream().map(item).collect(Collectors.joining(between, "[" + first, last + "]"));
    }
    return data instanceof Optional<?> held
        ? item.apply(held.orElse(null))
        : Validators.any().toJson(data);
  }
}
