package dev.trueshape;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.json.JsonBuffer;
import dev.trueshape.internal.schema.SchemaAssembler;
import dev.trueshape.internal.schema.SchemaTemplate;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns untrusted data into a {@code T}, or into a list of everything that is wrong with it.
 *
 * <p>Validators are immutable and thread-safe. They never throw on bad data, never change their
 * input, and never coerce unless asked. Get one from a generated class, such as {@code
 * OrderValidator.INSTANCE}, or from {@link Validators}.
 *
 * <p>Only Trueshape and generated code may extend this class. Its protected members are for them.
 *
 * @param <T> the type of a valid value
 */
@SuppressWarnings(
    "AmbiguousMethodReference") // Generated code calls the hooks, and never by reference.
public abstract class Validator<T> {
  private final ValidationOptions options;

  /** For generated code. */
  protected Validator() {
    this(ValidationOptions.defaults());
  }

  Validator(ValidationOptions options) {
    this.options = options;
  }

  final ValidationOptions options() {
    return options;
  }

  /**
   * Validates a tree of maps, collections, arrays and scalars, or an existing {@code T}, or any mix
   * of the two. An existing record is checked in depth and comes back as it is.
   */
  public final ValidationResult<T> validate(@Nullable Object value) {
    return validate(value, "");
  }

  /** Does as {@link #validate(Object)}, with {@code field} in front of every path. */
  public final ValidationResult<T> validate(@Nullable Object value, String field) {
    return Deserialization.ofTree(this, value, Objects.requireNonNull(field));
  }

  /** Validates JSON text. Null is {@code required}. */
  public final ValidationResult<T> validateJson(@Nullable String json) {
    return json == null ? Deserialization.ofNothing() : Deserialization.ofText(this, json);
  }

  /** Validates JSON in UTF-8, UTF-16 or UTF-32. Null is {@code required}. */
  public final ValidationResult<T> validateJson(byte @Nullable [] json) {
    return json == null
        ? Deserialization.ofNothing()
        : Deserialization.ofBytes(this, json, 0, json.length);
  }

  /**
   * Validates the JSON in a range of bytes.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array
   */
  public final ValidationResult<T> validateJson(byte @Nullable [] json, int offset, int length) {
    return json == null
        ? Deserialization.ofNothing()
        : Deserialization.ofBytes(
            this, json, Objects.checkFromIndexSize(offset, length, json.length), offset + length);
  }

  /**
   * Validates the JSON in a stream, which is buffered up to {@link ValidationOptions#maxBytes} and
   * is not closed. A stream that throws is {@code unreadable}.
   */
  public final ValidationResult<T> validateJson(@Nullable InputStream json) {
    return json == null ? Deserialization.ofNothing() : Deserialization.ofStream(this, json);
  }

  /**
   * Validates each line of a stream, lazily and holding one line at a time. A bad line does not end
   * the stream, blank lines are skipped, limits count per line, and each violation has a {@code
   * line} param. The input is not closed.
   */
  public final Stream<ValidationResult<T>> validateJsonLines(@Nullable InputStream lines) {
    return lines == null ? Stream.of(Deserialization.ofNothing()) : JsonLines.stream(this, lines);
  }

  /** Returns whether {@link #validate(Object)} accepts a value. */
  public final boolean isValid(@Nullable Object value) {
    return validate(value).ok();
  }

  /** Returns this validator under other options. Those of the outermost validator govern. */
  public final Validator<T> with(ValidationOptions newOptions) {
    return RefinedValidator.withOptions(this, Objects.requireNonNull(newOptions));
  }

  /**
   * Returns a validator that also reports {@code check}, with a literal message, for an otherwise
   * valid value that fails a rule.
   */
  public final Validator<T> refine(Predicate<? super T> rule, String message) {
    return RefinedValidator.withRule(
        this, Objects.requireNonNull(rule), Objects.requireNonNull(message));
  }

  /**
   * Returns a validator of another type that travels as a {@code T}. If either function throws or
   * returns null, that is a {@code check} violation.
   *
   * @param type the other type, by which an existing instance is recognized; a primitive stands for
   *     its box
   * @param to makes the other type from a valid {@code T}
   * @param from gives the {@code T} back, to check an existing instance and to write one
   */
  public final <U> Validator<U> convert(
      Class<U> type, Function<? super T, ? extends U> to, Function<? super U, ? extends T> from) {
    return new ConvertedValidator<>(this, type, to, from);
  }

  /**
   * Returns JSON text that this validator reads back to the same data, but for hidden components.
   * One that is not written is not checked either.
   *
   * @throws ValidationException if the value is invalid or has no JSON form
   */
  public final String toJson(@Nullable T value) {
    try (JsonBuffer text = Serialization.of(this, value)) {
      return text.toString();
    }
  }

  /**
   * Does as {@link #toJson}, in UTF-8 and with no {@code String} in between.
   *
   * @throws ValidationException if the value is invalid or has no JSON form
   */
  public final byte[] toJsonBytes(@Nullable T value) {
    try (JsonBuffer text = Serialization.of(this, value)) {
      return text.toByteArray();
    }
  }

  /**
   * Writes what {@link #toJsonBytes} returns to a stream, which is neither flushed nor closed.
   * Nothing is written for a value that is refused.
   *
   * @throws ValidationException if the value is invalid or has no JSON form
   * @throws IOException if the stream throws it
   */
  public final void writeJson(@Nullable T value, OutputStream json) throws IOException {
    Objects.requireNonNull(json);
    try (JsonBuffer text = Serialization.of(this, value)) {
      text.writeTo(json);
    }
  }

  /**
   * Returns a JSON Schema 2020-12, as text. It is exact for structure, and as near as a schema can
   * come for the rest.
   */
  public final String jsonSchema() {
    return SchemaAssembler.assemble(this, new ValidatorSchemas(null));
  }

  @SuppressWarnings("unchecked") // A schema is always this handle.
  static SchemaTemplate templateOf(Schema schema) {
    return ((Handle<SchemaTemplate>) schema).target();
  }

  /** For generated code: reads one value. The result means nothing if anything was reported. */
  protected abstract @Nullable T read(Cursor in);

  /** For generated code: checks what should be an existing {@code T}. */
  protected abstract void check(Cursor in, @Nullable Object value);

  /** For generated code: writes a value that passed {@link #check(Cursor, Object)}. */
  protected abstract void write(JsonWriter out, T value);

  /**
   * For generated code: returns whether this validator's own part of the text of a valid value is
   * sure to be valid. Where it is not, the text is read back before anyone sees it.
   */
  protected boolean writesFaithfully() {
    return false;
  }

  /** For generated code: returns this validator's part of a schema. */
  protected abstract Schema describe();

  /**
   * For generated code: checks a record that holds something else than it was given. What its rules
   * reported since the mark is not reported again.
   */
  protected final void recheck(Cursor in, int mark, Object record) {
    ValidationContext context = DataCursor.contextOf(in);
    int read = in.mark();
    long counted = context.limits().values();
    context.limits().resetValues(0); // Those of the input were counted once already.
    check(in, record);
    context.limits().resetValues(counted);
    ((DataCursor) in).rechecks().add(record);
    context.violations().retractRepeats(mark, read);
  }

  /** For generated code: reports what a rule of the open record or tuple found, from there on. */
  protected static void reportRules(Cursor in, List<Violation> found) {
    for (Violation violation : found) {
      DataCursor.contextOf(in).reportAt(new Step(null, Step.RULES, 0), violation.toRaw());
    }
  }

  /** For generated code: reports what a rule of a brand found, from the current value on. */
  protected static void reportBelow(Cursor in, List<Violation> found) {
    Step[] rules = {new Step(null, Step.RULES, 0)};
    for (Violation violation : found) {
      RawViolation raw = violation.toRaw();
      DataCursor.contextOf(in).reportBelow(raw.at(Step.join(rules, raw.path())));
    }
  }

  /**
   * For generated code: returns what the key of a map is written as. One that cannot be written is
   * returned as it is, for its check to report.
   */
  protected static @Nullable Object nameOfKey(Validator<?> keys, Object key) {
    try {
      return KeyWriter.nameOf(keys, key);
    } catch (RuntimeException unwritable) {
      return key;
    }
  }

  /** For generated code: returns the validator of an enum whose names it does not know. */
  protected static <E extends Enum<E>> Validator<E> enumOf(Class<E> type, EnumNames<E> names) {
    return new EnumValidator<>(type, names);
  }

  /**
   * For generated code: returns the validator of an {@code Object} that may hold validated types.
   */
  protected static Validator<Object> byOwnClass() {
    return DynamicValidator.UNBOUND;
  }

  /** For generated code: reads with another validator. */
  protected static <V> @Nullable V read(Validator<V> validator, Cursor in) {
    return validator.read(in);
  }

  /** For generated code: checks with another validator. */
  protected static void check(Validator<?> validator, Cursor in, @Nullable Object value) {
    validator.check(in, value);
  }

  /** For generated code: writes with another validator a value that passed its check. */
  @SuppressWarnings("unchecked") // That check has shown the value to be a V.
  protected static <V> void write(Validator<V> validator, JsonWriter out, @Nullable Object value) {
    if (value == null) {
      out.value(null);
    } else if (!(out instanceof DataWriter writer) || writer.leavesTo(validator, value)) {
      validator.write(out, (V) value);
    }
  }
}
