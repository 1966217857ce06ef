package dev.trueshape.behaviour.hibernate;

import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/** Values of any type in the table, crowded around the table's bounds. */
final class RandomValues {
  private static final List<String> TEXTS =
      List.of(
          "", " ", "\t\n", "a", "ab", "AB", "abc", "abcd", "a\nb", " a ", "é", "📚", "📚📚",
          "\u2003", "\u00a0", "1e1", "+3", "-0", ".5", "2.", "1,5", " 1", "0x1", "NaN", "1d", "٣");
  private static final List<String> LOCAL_PARTS =
      List.of(
          "a",
          "a.b",
          "a+b_c",
          "o'k",
          "\"a b\"",
          "",
          ".a",
          "a.",
          "a..b",
          "a b",
          "a@b",
          "(a)",
          "x".repeat(64),
          "x".repeat(65));
  private static final List<String> DOMAINS =
      List.of(
          "example.org",
          "Example.COM",
          "localhost",
          "a-b.c.org",
          "[192.0.2.1]",
          "[IPv6:2001:db8::1]",
          "",
          ".org",
          "a..org",
          "a.org.",
          "-a.org",
          "a-.org",
          "a b.org",
          "x".repeat(64) + ".org");

  private final Random random;
  private final String constraint;

  /** Under a constraint that asks for a form, every string has that form or is a near miss. */
  RandomValues(Random random, String constraint) {
    this.random = random;
    this.constraint = constraint;
  }

  Object of(Type type) {
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    if (raw == Optional.class) {
      return Optional.of(present(argument(type, 0)));
    }
    boolean mayBeNull = !raw.isPrimitive() && !raw.getSimpleName().startsWith("Optional");
    return mayBeNull && random.nextInt(10) == 0 ? null : present(type);
  }

  private Object present(Type type) {
    if (type instanceof ParameterizedType generic) {
      return container(generic);
    }
    Class<?> raw = (Class<?>) type;
    if (raw.isArray()) {
      return Array.newInstance(raw.getComponentType(), random.nextInt(5));
    }
    return raw.getPackageName().equals("java.time") || raw == Date.class
        ? moment(raw.getSimpleName())
        : scalar(raw.getSimpleName());
  }

  private Object container(ParameterizedType type) {
    Map<String, Object> entries = new LinkedHashMap<>();
    int last = type.getActualTypeArguments().length - 1;
    IntStream.range(0, random.nextInt(5))
        .forEach(i -> entries.put("k" + i, of(argument(type, last))));
    if (type.getRawType() == Map.class) {
      return entries;
    }
    return type.getRawType() == Set.class
        ? new HashSet<>(entries.values())
        : new ArrayList<>(entries.values());
  }

  private Object scalar(String type) {
    BigDecimal number = number();
    return switch (type) {
      case "boolean", "Boolean" -> random.nextBoolean();
      case "char", "Character" -> 'c';
      case "byte", "Byte" -> number.byteValue();
      case "short", "Short" -> number.shortValue();
      case "int", "Integer" -> number.intValue();
      case "long", "Long" -> number.longValue();
      case "float", "Float" -> number.floatValue();
      case "double", "Double" -> number.doubleValue();
      case "OptionalInt" -> OptionalInt.of(number.intValue());
      case "OptionalLong" -> OptionalLong.of(number.longValue());
      case "OptionalDouble" -> OptionalDouble.of(number.doubleValue());
      case "BigInteger" -> number.toBigInteger();
      case "BigDecimal", "Object" -> number;
      case "UUID" -> new UUID(0, 1);
      case "String" -> text(number);
      default -> throw new IllegalArgumentException(type);
    };
  }

  private String text(BigDecimal number) {
    if (constraint.startsWith("@Email")) {
      return pick(LOCAL_PARTS) + pick(List.of("@", "@", "@", ".")) + pick(DOMAINS);
    } else if (random.nextInt(20) == 0) {
      return "";
    } else if (constraint.contains(".URL")) {
      return pick(List.of("https://", "https://", "HTTP://", "ftp://", "mailto:", "unknown://", ""))
          + pick(List.of("a.invalid", "u@a.invalid", "b_c.invalid", ""))
          + pick(List.of("", ":8443", ":8443", ":x"))
          + pick(List.of("", "/a?b#c", "/a b", "/%"));
    } else if (constraint.contains(".UUID")) {
      String uuid =
          pick(List.of(
                  new UUID(random.nextLong(), random.nextLong()),
                  new UUID(0xa000_4000L, -1L << 63),
                  new UUID(0, 0)))
              .toString();
      return pick(
          List.of(
              uuid,
              uuid,
              uuid.toUpperCase(Locale.ROOT),
              uuid.substring(1),
              uuid.replace('0', 'g')));
    } else if (constraint.contains(".CreditCardNumber")) {
      return pick(
          List.of(
              "4111111111111111",
              "4111 1111-1111 1111",
              "5500005555555559",
              "0",
              "x",
              "41111111111111x",
              "4111111111111111 ",
              "" + random.nextInt(200)));
    }
    return random.nextInt(3) == 0 ? number.toString() : pick(TEXTS);
  }

  private BigDecimal number() {
    return switch (random.nextInt(5)) {
      case 0 -> BigDecimal.valueOf(random.nextInt(9) - 4);
      case 1 -> BigDecimal.valueOf((random.nextInt(33) - 16) * 25L, 2);
      case 2 -> BigDecimal.valueOf(random.nextInt(2001) - 1000, random.nextInt(4));
      case 3 -> BigDecimal.valueOf(pick(List.of(99, 100, -99, -100, 127, -128)));
      default -> BigDecimal.valueOf(random.nextLong(), random.nextInt(40) - 10);
    };
  }

  private Object moment(String type) {
    ChronoUnit unit =
        pick(
            List.of(
                ChronoUnit.NANOS,
                ChronoUnit.MINUTES,
                ChronoUnit.HOURS,
                ChronoUnit.DAYS,
                ChronoUnit.MONTHS,
                ChronoUnit.YEARS));
    ZonedDateTime near = ZonedDateTime.now(Judges.CLOCK).plus(random.nextInt(5) - 2, unit);
    // The present under another offset is a known difference.
    boolean isNow = near.toLocalTime().equals(LocalTime.now(Judges.CLOCK));
    ZonedDateTime elsewhere =
        isNow ? near : near.withZoneSameInstant(ZoneOffset.ofHours(pick(List.of(-8, 0, 9))));
    return switch (type) {
      case "Date" -> Date.from(near.toInstant());
      case "Duration" -> Duration.ofMillis(random.nextInt(3) - 1).plusNanos(random.nextInt(3));
      case "Instant" -> near.toInstant();
      case "LocalDate" -> near.toLocalDate();
      case "LocalTime" -> near.toLocalTime();
      case "LocalDateTime" -> near.toLocalDateTime();
      case "Year" -> Year.from(near);
      case "YearMonth" -> YearMonth.from(near);
      case "MonthDay" -> MonthDay.from(near);
      case "OffsetTime" -> elsewhere.toOffsetDateTime().toOffsetTime();
      case "OffsetDateTime" -> elsewhere.toOffsetDateTime();
      case "ZonedDateTime" -> elsewhere;
      default -> throw new IllegalArgumentException(type);
    };
  }

  private static Type argument(Type generic, int index) {
    return ((ParameterizedType) generic).getActualTypeArguments()[index];
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
