package dev.trueshape.internal.check;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.limit.NumberLimit;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.value.Trees;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the value of an {@code Object}, which may be anything unless it is written or hashed. */
public final class AnyChecks {
  private AnyChecks() {}

  /** Checks such a value. What was built from JSON text has met the limits already. */
  public static void check(ValidationContext in, @Nullable Object value) {
    if (in.purpose() == ValidationContext.Purpose.WRITING) {
      checkWritable(in, value);
    } else if (in.limits().isInSet() && !(in.source() instanceof JsonSource)) {
      weigh(in, value);
    }
  }

  /** Reports each part of a value that has no JSON form. */
  public static void checkWritable(ValidationContext in, @Nullable Object value) {
    Kind kind = value instanceof byte[] ? Kind.STRING : Kind.of(value);
    if (value instanceof Map<?, ?> map) {
      in.open(Frame.MAP);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        InstanceWalk.nextEntry(in, entry.getKey());
        InstanceChecks.expect(in, entry.getKey(), String.class);
        checkWritable(in, entry.getValue());
      }
      in.close();
    } else if (value != null && kind == Kind.ARRAY) {
      in.open(Frame.ARRAY);
      for (Iterator<?> items = Trees.items(value); items.hasNext(); ) {
        InstanceWalk.nextItem(in);
        checkWritable(in, items.next());
      }
      in.close();
    } else if (value instanceof BigDecimal exact) {
      NumberLimit.requireExact(exact, in.options());
    } else if (kind == Kind.OTHER
        || (kind == Kind.NUMBER && Numbers.asNumber(value, in.options()) == null)) {
      in.report(InstanceChecks.noJsonForm());
    } else if (value != null) {
      InstanceChecks.expectToReadBack(in, value);
    }
  }

  /** Holds a value against the limits before a set hashes it, as it may be shared many times. */
  private static void weigh(ValidationContext in, @Nullable Object value) {
    Iterator<?> members;
    if (value instanceof Map<?, ?> map) {
      members = Trees.entries(map);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      weigh(in, entry.getKey());
      weigh(in, entry.getValue());
      return;
    } else if (value instanceof Collection<?> items) {
      members = items.iterator();
    } else {
      return;
    }
    in.open(Frame.ARRAY);
    while (members.hasNext()) {
      in.limits().countValues(1);
      weigh(in, members.next());
    }
    in.close();
  }
}
