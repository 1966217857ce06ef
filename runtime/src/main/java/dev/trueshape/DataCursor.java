package dev.trueshape;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.check.AnyChecks;
import dev.trueshape.internal.check.InstanceChecks;
import dev.trueshape.internal.check.InstanceWalk;
import dev.trueshape.internal.check.OutOfLineChecks;
import dev.trueshape.internal.check.Present;
import dev.trueshape.internal.check.Rechecks;
import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.context.ValidationContext.Purpose;
import dev.trueshape.internal.custom.ValidatorUse;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.limit.NumberLimit;
import dev.trueshape.internal.read.AnyReader;
import dev.trueshape.internal.read.ArrayReader;
import dev.trueshape.internal.read.MapCollector;
import dev.trueshape.internal.read.MapReader;
import dev.trueshape.internal.read.NextValue;
import dev.trueshape.internal.read.NumberReader;
import dev.trueshape.internal.read.PartReader;
import dev.trueshape.internal.read.RecordReader;
import dev.trueshape.internal.read.ScalarReader;
import dev.trueshape.internal.read.SetCollector;
import dev.trueshape.internal.read.VariantReader;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.source.TreeSource;
import dev.trueshape.internal.table.EnumTable;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.text.Automaton;
import dev.trueshape.internal.text.BoundedPattern;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.LinearPattern;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import dev.trueshape.internal.violation.ViolationLog;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.CustomConstraint;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.Fault;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.MapBuilder;
import dev.trueshape.spi.SetBuilder;
import dev.trueshape.spi.TextPattern;
import dev.trueshape.spi.TextType;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cursor of generated code. It holds the parts of one call and decides nothing: each method
 * opens the handles that it is given, and forwards to the reader or the check that does the work.
 */
@SuppressWarnings("unchecked") // Only the runtime implements the types of spi, each as one handle.
class DataCursor extends Cursor implements ValidationContext {
  private final Source source;
  private final Limits limits;
  private final Purpose purpose;
  private final boolean coercing;
  private @Nullable Frame innermost;

  // Most calls need neither of these.
  private @Nullable ViolationLog violations;
  private @Nullable Rechecks rechecks;

  /** The binder of the bridge that this checks for, if it does. */
  @Nullable Binder binder;

  /** Starts a call over a source, which must answer to the same limits. */
  DataCursor(Source source, Limits limits, Purpose purpose) {
    this.source = source;
    this.limits = limits;
    this.purpose = purpose;
    // Coercion would take a blank that was written for an absent value.
    this.coercing = limits.options.coercion && purpose != Purpose.READING_BACK;
  }

  /** Returns the call that a cursor belongs to. */
  static ValidationContext contextOf(Cursor cursor) {
    return (DataCursor) cursor;
  }

  private static KeyTable tableOf(Keys keys) {
    return ((Handle<KeyTable>) keys).target();
  }

  private static TagTable tableOf(Variants.Tags tags) {
    return ((Handle<TagTable>) tags).target();
  }

  private static RawViolation violationOf(Fault fault) {
    return ((Handle<RawViolation>) fault).target();
  }

  // The parts.

  @Override
  public final Source source() {
    return source;
  }

  @Override
  public final @Nullable Frame innermost() {
    return innermost;
  }

  @Override
  public final ViolationLog violations() {
    if (violations == null) {
      violations = new ViolationLog(limits.options.maxViolations);
    }
    return violations;
  }

  @Override
  public final Limits limits() {
    return limits;
  }

  @Override
  public final Purpose purpose() {
    return purpose;
  }

  @Override
  public final boolean isCoercing() {
    return coercing;
  }

  @Override
  public final Frame open(int kind) {
    Frame opened = Frame.within(innermost, kind, mark(), limits);
    innermost = opened;
    return opened;
  }

  @Override
  public final int close() {
    Frame closed = frame();
    innermost = closed.parent;
    return closed.size();
  }

  // Looking at the next value.

  @Override
  public @Nullable Object instance() {
    return source.instance();
  }

  @Override
  public boolean skipNull() {
    return source.skipNull();
  }

  @Override
  public boolean skipBlank() {
    return NextValue.skipBlank(this);
  }

  @Override
  public boolean skipAbsent() {
    if (source.instance() instanceof Patch<?> patch) {
      ((TreeSource) source).unwrapTo(patch.isPresent() ? patch.get() : null);
      return patch.isAbsent();
    }
    return source.skipEmpty();
  }

  @Override
  public int peekVariant(Variants variants) {
    return variants instanceof Variants.Tags tags
        ? VariantReader.peek(this, tableOf(tags))
        : VariantReader.peek(this, ((Handle<ShapeTable>) variants).target());
  }

  @Override
  public boolean enterTag(Variants.Tags tags) {
    return VariantReader.enterTag(this, tableOf(tags));
  }

  @Override
  public void leaveTag() {
    VariantReader.leaveTag(this);
  }

  // Scalars.

  @Override
  public boolean readBoolean() {
    return ScalarReader.readBoolean(this);
  }

  @Override
  public char readChar() {
    return ScalarReader.readChar(this);
  }

  @Override
  public @Nullable String readString() {
    return ScalarReader.readString(this);
  }

  @Override
  public byte readByte() {
    return (byte) NumberReader.readLong(this, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public short readShort() {
    return (short) NumberReader.readLong(this, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int readInt() {
    return (int) NumberReader.readLong(this, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public long readLong() {
    return NumberReader.readLong(this, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public @Nullable BigInteger readBigInteger() {
    return NumberReader.readBigInteger(this);
  }

  @Override
  public float readFloat() {
    return NumberReader.readFloat(this);
  }

  @Override
  public double readDouble() {
    return NumberReader.readDouble(this);
  }

  @Override
  public @Nullable BigDecimal readBigDecimal() {
    return NumberReader.readBigDecimal(this);
  }

  @Override
  public <T> @Nullable T readText(TextType<T> type) {
    return ScalarReader.readText(this, ((Handle<StandardText<T>>) type).target());
  }

  @Override
  public <E extends Enum<E>> @Nullable E readEnum(EnumNames<E> names) {
    return ScalarReader.readEnum(this, ((Handle<EnumTable<E>>) names).target());
  }

  @Override
  public <N extends Number> @Nullable N readQuoted(Class<N> type) {
    return type.cast(NumberReader.readQuoted(this, type));
  }

  @Override
  public @Nullable Instant readEpochSeconds() {
    return ScalarReader.readEpoch(this, false);
  }

  @Override
  public @Nullable Instant readEpochMillis() {
    return ScalarReader.readEpoch(this, true);
  }

  @Override
  public @Nullable Date readEpochDate(boolean millis) {
    return ScalarReader.readEpochDate(this, millis);
  }

  @Override
  public boolean skipBareTag() {
    return source.peekKind() == Kind.STRING && source.take() != null;
  }

  @Override
  public @Nullable Object readAny() {
    return AnyReader.read(this);
  }

  @Override
  public <F> @Nullable F readCallback(Class<? super F> type) {
    return ScalarReader.readCallback(this, type);
  }

  // Containers.

  @Override
  public boolean beginRecord(Keys keys) {
    return RecordReader.begin(this, tableOf(keys));
  }

  @Override
  public int nextKey() {
    return RecordReader.nextKey(this);
  }

  @Override
  public boolean nextKeyIs(Keys.Key key) {
    return RecordReader.nextKeyIs(this, ((Handle<Token>) key).target());
  }

  @Override
  public @Nullable String restKey() {
    return RecordReader.restKey(this);
  }

  @Override
  public boolean beginHolder(Keys keys) {
    return PartReader.begin(this, tableOf(keys));
  }

  @Override
  public boolean atPart(int component) {
    return PartReader.moveTo(this, component, false);
  }

  @Override
  public boolean atOptionalPart(int component) {
    return PartReader.moveTo(this, component, true);
  }

  @Override
  public void endParts() {
    PartReader.end(this);
  }

  @Override
  public boolean beginTuple(int components) {
    return ArrayReader.beginTuple(this, components);
  }

  @Override
  public void requireLength(int min, int max) {
    ArrayReader.requireLength(this, min, max);
  }

  @Override
  public boolean beginArray() {
    return ArrayReader.begin(this);
  }

  @Override
  public boolean beginOneOrMany() {
    return ArrayReader.beginOneOrMany(this);
  }

  @Override
  public boolean nextItem() {
    return ArrayReader.nextItem(this);
  }

  @Override
  public boolean beginMap() {
    return MapReader.begin(this);
  }

  @Override
  public boolean nextEntry() {
    return MapReader.nextEntry(this);
  }

  @Override
  public void nameEntry(@Nullable Object name) {
    MapReader.nameEntry(this, name);
  }

  @Override
  public <E extends @Nullable Object> SetBuilder<E> newSet() {
    return new Items<>(this);
  }

  @Override
  public <K, V extends @Nullable Object> MapBuilder<K, V> newMap() {
    return new Entries<>(this);
  }

  @Override
  public int end() {
    return close();
  }

  // Existing instances.

  @Override
  public void enterRecord(Keys keys) {
    InstanceWalk.enterRecord(this, tableOf(keys));
  }

  @Override
  public void enterTuple(int components) {
    InstanceWalk.enterTuple(this, components);
  }

  @Override
  public void enterArray() {
    open(Frame.ARRAY);
  }

  @Override
  public void enterMap() {
    open(Frame.MAP);
  }

  @Override
  public Cursor at(int component) {
    InstanceWalk.moveTo(this, component);
    return this;
  }

  @Override
  public Cursor atKeyOf(int component) {
    return at(frame().keys().keyOfComponent[component]);
  }

  @Override
  public Cursor atNextItem() {
    InstanceWalk.nextItem(this);
    return this;
  }

  @Override
  public Cursor atNextEntry(@Nullable Object name) {
    InstanceWalk.nextEntry(this, name);
    return this;
  }

  @Override
  public Cursor atRest() {
    frame().onRest = true;
    return this;
  }

  @Override
  public boolean asksFor(int component) {
    return InstanceWalk.asksFor(this, component);
  }

  @Override
  public boolean isWriting() {
    return purpose == Purpose.WRITING;
  }

  @Override
  public boolean expect(@Nullable Object value, Class<?> type) {
    return InstanceChecks.expect(this, value, type);
  }

  @Override
  public boolean expectWithinLimit(@Nullable Object value, Class<?> type) {
    if (!expect(value, type)) {
      return false;
    } else if (type == BigDecimal.class || type == BigInteger.class) {
      NumberLimit.requireExact(Decimals.of((Number) Objects.requireNonNull(value)), options());
    }
    return true;
  }

  @Override
  public boolean expectRecord(@Nullable Object value, Class<?> type) {
    return expect(value, type) && (rechecks == null || !rechecks.contains(value) || isOnPart());
  }

  @Override
  public boolean expectText(@Nullable Object value, Class<?> type) {
    return expect(value, type)
        && InstanceChecks.expectToReadBack(this, Objects.requireNonNull(value));
  }

  @Override
  public boolean expectText(@Nullable Object value, TextType<?> type) {
    StandardText<?> text = ((Handle<StandardText<?>>) type).target();
    return expect(value, text.type)
        && InstanceChecks.expectToReadBack(this, Objects.requireNonNull(value), text);
  }

  @Override
  public boolean expectFinite(double value) {
    return InstanceChecks.expectFinite(this, value);
  }

  @Override
  public void checkAny(@Nullable Object value) {
    AnyChecks.check(this, value);
  }

  @Override
  public void checkCallback(@Nullable Object value, Class<?> type) {
    if (expect(value, type)) {
      InstanceChecks.refuseToWrite(this);
    }
  }

  @Override
  public void checkTag(@Nullable Object tag, Variants.Tags tags) {
    InstanceChecks.checkTag(this, tag, tableOf(tags));
  }

  @Override
  public void noteChanged(Object record) {
    rechecks().noteChanged(record);
  }

  @Override
  public boolean wasChanged(Object record) {
    return rechecks != null && rechecks.wasChanged(record);
  }

  final Rechecks rechecks() {
    if (rechecks == null) {
      rechecks = new Rechecks();
    }
    return rechecks;
  }

  // Violations.

  @Override
  public int mark() {
    return violations == null ? 0 : violations.mark();
  }

  @Override
  public boolean isCleanSince(int mark) {
    return violations == null || violations.isCleanSince(mark);
  }

  @Override
  public boolean isWholeSince(int mark) {
    return violations == null || violations.hasOnlyConstraints(mark, depth());
  }

  @Override
  public boolean isValid(int component) {
    return violations == null || isCleanAt(component);
  }

  @Override
  public boolean isComplete() {
    return violations == null || areComponentsClean();
  }

  @Override
  public void report(Fault fault) {
    OutOfLineChecks.report(this, violationOf(fault));
  }

  @Override
  public void reportRule(Fault fault) {
    reportRuleAt(null, fault);
  }

  @Override
  public void reportRule(int component, Fault fault) {
    reportRuleAt(frame().nameOf(component), fault);
  }

  @Override
  public void reportRule(String name, Fault fault) {
    reportRuleAt(name, fault);
  }

  private void reportRuleAt(@Nullable Object name, Fault fault) {
    reportAt(new Step(name, Step.RULES, 0), violationOf(fault));
  }

  // Constraints that answer to the options.

  @Override
  public boolean matches(TextPattern pattern, String text) {
    Object compiled = ((Handle<?>) pattern).target();
    if (compiled instanceof Automaton automaton) {
      return OutOfLineChecks.matches(automaton, text, limits);
    }
    return compiled instanceof LinearPattern linear
        ? linear.matches(text)
        : ((BoundedPattern) compiled).matches(text, limits.budget());
  }

  @Override
  public int compareToNow(TemporalAccessor value) {
    return Present.compare(value, options().clockOrDefault());
  }

  @Override
  public @Nullable BigDecimal decimalOf(String text) {
    NumberLimit.requireShort(text, options());
    return Decimals.tryParse(text);
  }

  @Override
  public void apply(CustomConstraint constraint, @Nullable Object value) {
    for (RawViolation found : judge(constraint, value, false)) {
      reportBelow(found.at(Step.join(new Step[] {new Step(null, Step.RULES, 0)}, found.path())));
    }
  }

  @Override
  public void applyToRecord(CustomConstraint constraint, Object record) {
    for (RawViolation found : judge(constraint, record, true)) {
      reportAt(new Step(null, Step.RULES, 0), found);
    }
  }

  /** Text that is read back was judged a moment ago, and a validator may ask a database. */
  private List<RawViolation> judge(
      CustomConstraint constraint, @Nullable Object value, boolean isOpen) {
    return purpose == Purpose.READING_BACK
        ? List.of()
        : DataPaths.respell(
            ((Handle<ValidatorUse>) constraint).target().judge(value, options()), value, isOpen);
  }

  @Override
  public void requireUnique(@Nullable Collection<?> items) {
    if (items != null) {
      SetCollector.requireUnique(this, items);
    }
  }

  private static final class Items<E extends @Nullable Object> extends SetCollector<E>
      implements SetBuilder<E> {
    Items(ValidationContext in) {
      super(in);
    }
  }

  private static final class Entries<K, V extends @Nullable Object> extends MapCollector<K, V>
      implements MapBuilder<K, V> {
    Entries(ValidationContext in) {
      super(in);
    }
  }
}
