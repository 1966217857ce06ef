package dev.trueshape.behaviour.jackson;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Seeded values of the types that {@link Feature} uses, many of them null or empty. */
@SuppressWarnings("JavaUtilDate")
final class Instances {
  private final Random random;

  Instances(Random random) {
    this.random = random;
  }

  /** Returns a record, or the variant {@code One} of a union. */
  Object of(Class<?> type) throws ReflectiveOperationException {
    Class<?> record =
        type.isRecord() ? type : type.getClassLoader().loadClass(type.getName() + "$One");
    List<Object> arguments = new ArrayList<>();
    for (RecordComponent component : record.getRecordComponents()) {
      Class<?> raw = component.getType();
      boolean mayBeNull =
          !raw.isPrimitive()
              && !raw.getSimpleName().startsWith("Optional")
              && !record.getSimpleName().equals("Sku");
      arguments.add(
          mayBeNull && random.nextInt(4) == 0 ? null : present(component.getGenericType()));
    }
    Constructor<?> constructor = record.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(arguments.toArray());
  }

  private Object present(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      Type[] parts = generic.getActualTypeArguments();
      Object item = random.nextBoolean() ? present(parts[parts.length - 1]) : null;
      if (generic.getRawType() == Map.class) {
        return item == null ? Map.of() : Map.of(present(parts[0]), item);
      }
      return generic.getRawType() == Optional.class
          ? Optional.ofNullable(item)
          : Stream.ofNullable(item).toList();
    }
    Class<?> raw = (Class<?>) type;
    if (raw.isEnum()) {
      return pick((Object[]) raw.getEnumConstants());
    }
    return raw.isRecord()
        ? of(raw)
        : raw.isArray()
            ? Array.newInstance(raw.getComponentType(), random.nextInt(2))
            : scalar(raw.getSimpleName());
  }

  private Object scalar(String type) {
    ZonedDateTime moment =
        Instant.ofEpochMilli(random.nextLong(4_000_000_000_000L) / 10 * 10 + 400_000_000_000L)
            .atZone(ZoneId.of(pick("UTC", "+05:30", "America/New_York")));
    return switch (type) {
      case "boolean" -> random.nextBoolean();
      case "int", "Integer" -> random.nextInt(3);
      case "long", "Long" -> random.nextLong();
      case "OptionalInt" -> pick(OptionalInt.empty(), OptionalInt.of(0));
      case "BigDecimal" -> BigDecimal.valueOf(random.nextInt(1000), random.nextInt(14) - 2);
      case "String" -> pick("", " ", "text", "é\"");
      case "Object" -> pick("", 1, List.of(), Map.of(), Map.of("a", List.of(true)));
      case "UUID" -> new UUID(0, random.nextInt(2));
      case "Locale" -> pick(Locale.UK, Locale.GERMAN);
      case "Date" -> Date.from(moment.toInstant());
      case "Instant" -> moment.toInstant();
      case "LocalDate" -> moment.toLocalDate();
      case "LocalDateTime" -> moment.toLocalDateTime();
      case "OffsetDateTime" -> moment.toOffsetDateTime();
      case "OffsetTime" ->
          moment
              .toOffsetDateTime()
              .toOffsetTime()
              .truncatedTo(pick(ChronoUnit.MINUTES, ChronoUnit.MILLIS));
      case "Year" -> Year.from(moment);
      case "ZonedDateTime" -> moment;
      default -> throw new IllegalArgumentException(type);
    };
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
