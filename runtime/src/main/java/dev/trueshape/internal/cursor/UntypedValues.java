package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Finding;
import dev.trueshape.spi.MapBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The containers inside a value of type {@code Object}, which count as a tree for the limits. */
final class UntypedValues {
  private UntypedValues() {}

  /** Reads the next value, which is an object. */
  static Map<String, @Nullable Object> readMap(ReadingCursor in) {
    in.beginMap();
    MapBuilder<String, @Nullable Object> entries = in.newMap();
    while (in.nextEntry()) {
      if (entries.key(in.readString())) {
        in.countValues(1);
        entries.value(in.readAny());
      }
    }
    return in.end() == 0 ? Collections.emptyMap() : entries.build();
  }

  /** Reads the next value, which is an array. */
  static List<@Nullable Object> readList(ReadingCursor in) {
    in.beginArray();
    List<@Nullable Object> items = new ArrayList<>();
    while (in.nextItem()) {
      in.countValues(1);
      items.add(in.readAny());
    }
    return in.end() == 0 ? Collections.emptyList() : Collections.unmodifiableList(items);
  }

  /** Reports each part of an existing value that has no JSON form. */
  static void checkWritable(ReadingCursor in, @Nullable Object value) {
    Kind kind = value instanceof byte[] ? Kind.STRING : Kind.of(value);
    if (value instanceof Map<?, ?> map) {
      in.enterMap();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        in.atNextEntry(entry.getKey()).expect(entry.getKey(), String.class);
        checkWritable(in, entry.getValue());
      }
      in.end();
    } else if (value != null && kind == Kind.ARRAY) {
      in.enterArray();
      for (Iterator<?> items = Trees.items(value); items.hasNext(); ) {
        in.atNextItem();
        checkWritable(in, items.next());
      }
      in.end();
    } else if (value instanceof BigDecimal exact) {
      Numbers.requireWithinLimit(in, exact);
    } else if (kind == Kind.OTHER || (kind == Kind.NUMBER && Numbers.asNumber(in, value) == null)) {
      in.report(noJsonForm());
    }
  }

  static Finding noJsonForm() {
    return Finding.of("type.json", "expected", "JSON", "found", Kind.OTHER.label());
  }
}
