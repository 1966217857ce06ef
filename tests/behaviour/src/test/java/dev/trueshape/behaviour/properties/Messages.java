package dev.trueshape.behaviour.properties;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes valid data for the types of {@link Exchange}, as trees that may be changed. */
final class Messages extends Choices {
  private long lastId = 9_007_199_254_740_992L;

  Messages(Random random) {
    super(random);
  }

  Object message(int depth) {
    lastId++;
    return joined(
        object(
            "id",
            any(lastId, Long.toString(lastId)),
            "at",
            BigDecimal.valueOf(between(-999, 99_999), between(0, 3))),
        any(object(), object("place", place(), "priority", any(priority(), ABSENT))),
        body(depth),
        object(
            "cause",
            depth < MAX_DEPTH && random.nextBoolean() ? message(depth + 1) : any(null, ABSENT)));
  }

  Object query() {
    return joined(
        any(object(), filter(1, this::priority)),
        any(object(), window(), object("from", null, "size", " ")),
        object("x", any(place(), ABSENT), "home", place()));
  }

  private Object body(int depth) {
    return switch (random.nextInt(depth < MAX_DEPTH ? 5 : 4)) {
      case 0 ->
          joined(
              object("type", "search", "via", any(channel(), null, ABSENT)),
              filter(depth, this::place));
      case 1 ->
          object(
              "type",
              "notice",
              "text",
              "hi",
              "channels",
              any(channel(), some(0, 2, this::channel)));
      case 2 ->
          object(
              "type",
              "notice",
              "key",
              any("-_8", "-_8=", "", null, ABSENT),
              "days",
              object("29.02.2020", priority(), "31.12.1999", any(priority(), ABSENT)));
      case 3 -> object("type", "later", "text", any(between(0, 9), ABSENT), "x", between(0, 9));
      default -> object("type", "batch", "messages", some(0, 2, () -> message(depth + 1)));
    };
  }

  private Object filter(int depth, Supplier<Object> value) {
    Supplier<Object> inner = () -> any("all", filter(depth + 1, value));
    return switch (random.nextInt(depth < MAX_DEPTH ? 4 : 2)) {
      case 0 -> object(any("is", "eq"), value.get());
      case 1 -> object("all", object());
      case 2 -> object("any", any(inner.get(), some(0, 3, inner)));
      default -> object("page", joined(window(), filter(depth + 1, value)));
    };
  }

  private Object place() {
    return any(
        "NORTH",
        "SOUTH",
        "north",
        "Oslo",
        object("x", 1, "y", 2),
        object("x", 1),
        object("y", 2),
        joined(object("y", 2), window()));
  }

  private Object window() {
    return object("from", between(0, 9), any("size", "n"), any(between(1, 50), "", null, ABSENT));
  }

  private Object channel() {
    return any("in-app", "by-mail", "email", "fax");
  }

  private Object priority() {
    return any(1, 7);
  }

  private static Object joined(Object... objects) {
    Map<Object, Object> all = new LinkedHashMap<>();
    Stream.of(objects).forEach(each -> all.putAll((Map<?, ?>) each));
    return all;
  }
}
