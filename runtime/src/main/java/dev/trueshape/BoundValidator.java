package dev.trueshape;

import dev.trueshape.internal.check.AnyChecks;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.write.JsonOutput;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A validator of a type that a bridge's library binds. */
final class BoundValidator extends Validator<Object> {
  private final Type type;
  private final Binder binder;
  private final Validator<Object> existing;

  BoundValidator(Type type, Binder binder) {
    this.type = type;
    this.binder = binder;
    this.existing = new DynamicValidator(binder);
  }

  @Override
  protected @Nullable Object read(Cursor in) {
    ValidationContext context = DataCursor.contextOf(in);
    Object given = in.instance();
    if (Kind.of(given) == Kind.OTHER && Types.rawOf(type).isInstance(given)) {
      check(in, given);
      return given;
    }
    int mark = in.mark();
    int start = context.source().place();
    boolean isKey = context.isOnKey();
    Object tree = isKey ? in.readString() : in.readAny();
    if (!(context.source() instanceof JsonSource)) {
      AnyChecks.checkWritable(context, tree);
    }
    if (!in.expect(tree, Object.class) || !in.isCleanSince(mark)) {
      return null;
    }
    String json =
        context.source() instanceof JsonSource text && !isKey
            ? text.textSince(start)
            : JsonOutput.textOf(tree, context.options());
    try {
      return binder.fromJson(json, type);
    } catch (ValidationException e) {
      for (Violation violation : e.violations()) {
        context.reportBelow(violation.toRaw());
      }
    } catch (RuntimeException e) {
      context.report(RawViolation.thrown(null, e));
    }
    return null;
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (in.expect(value, Types.rawOf(type))) {
      existing.check(in, value);
    }
  }

  @Override
  protected void write(JsonWriter out, Object value) {
    existing.write(out, value);
  }

  @Override
  protected Schema describe() {
    Schema schema = Schema.of("{\"not\":{\"type\":\"null\"}}");
    templateOf(schema).bound = type;
    return schema;
  }
}
