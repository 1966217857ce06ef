package dev.trueshape.internal.read;

import dev.trueshape.internal.check.AnyChecks;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.value.Numeral;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads any value at all. */
public final class AnyReader {
  private AnyReader() {}

  /** Returns a tree as it is, and builds one from JSON text, which counts as one for the limits. */
  public static @Nullable Object read(ValidationContext in) {
    Source source = in.source();
    if (!(source instanceof JsonSource)) {
      AnyChecks.check(in, source.instance());
      return source.instance();
    }
    Kind kind = source.peekKind();
    if (kind == Kind.OBJECT || kind == Kind.ARRAY) {
      return kind == Kind.OBJECT ? readMap(in) : readList(in);
    }
    long whole = source.tryLong(Long.MIN_VALUE, Long.MAX_VALUE);
    if (whole != Source.NO_LONG) {
      return Numbers.box(whole);
    }
    Object value = source.take();
    return value instanceof Numeral numeral ? Numbers.toUntyped(numeral, in.options()) : value;
  }

  @SuppressWarnings("NullAway") // It does not see that the collector's values are nullable.
  private static Map<String, @Nullable Object> readMap(ValidationContext in) {
    MapReader.begin(in);
    MapCollector<String, @Nullable Object> entries = new MapCollector<>(in);
    while (MapReader.nextEntry(in)) {
      if (entries.key(ScalarReader.readString(in))) {
        in.limits().countValues(1);
        entries.value(read(in));
      }
    }
    return in.close() == 0 ? Collections.emptyMap() : entries.build();
  }

  private static List<@Nullable Object> readList(ValidationContext in) {
    ArrayReader.begin(in);
    List<@Nullable Object> items = new ArrayList<>();
    while (ArrayReader.nextItem(in)) {
      in.limits().countValues(1);
      items.add(read(in));
    }
    return in.close() == 0 ? Collections.emptyList() : Collections.unmodifiableList(items);
  }
}
