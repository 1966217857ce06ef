package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JDK's types that travel as one scalar, a row each. */
public enum LeafType {
  BOOLEAN(Boolean.class, TypeFamily.BOOLEAN, "readBoolean", Range.ALL),
  CHAR(Character.class, TypeFamily.OTHER, "readChar", Range.ALL),
  STRING(String.class, TypeFamily.STRING, "readString", Range.ALL),
  BYTE(Byte.class, TypeFamily.INTEGER, "readByte", Range.of(Byte.MIN_VALUE, Byte.MAX_VALUE)),
  SHORT(Short.class, TypeFamily.INTEGER, "readShort", Range.of(Short.MIN_VALUE, Short.MAX_VALUE)),
  INT(Integer.class, TypeFamily.INTEGER, "readInt", Range.of(Integer.MIN_VALUE, Integer.MAX_VALUE)),
  LONG(Long.class, TypeFamily.INTEGER, "readLong", Range.of(Long.MIN_VALUE, Long.MAX_VALUE)),
  BIG_INTEGER(BigInteger.class, TypeFamily.INTEGER, "readBigInteger", Range.ALL),
  FLOAT(Float.class, TypeFamily.FRACTION, "readFloat", Range.within("3.4028235e38")),
  DOUBLE(Double.class, TypeFamily.FRACTION, "readDouble", Range.within("1.7976931348623157e308")),
  BIG_DECIMAL(BigDecimal.class, TypeFamily.FRACTION, "readBigDecimal", Range.ALL),

  BYTES(byte[].class, TypeFamily.BYTES),
  UUID_TEXT(UUID.class, TypeFamily.OTHER),
  URI_TEXT(URI.class, TypeFamily.OTHER),
  URL_TEXT(URL.class, TypeFamily.OTHER),
  LOCALE(Locale.class, TypeFamily.OTHER),
  CURRENCY(Currency.class, TypeFamily.OTHER),
  DURATION(Duration.class, TypeFamily.DURATION),
  PERIOD(Period.class, TypeFamily.OTHER),
  ZONE_ID(ZoneId.class, TypeFamily.OTHER),
  ZONE_OFFSET(ZoneOffset.class, TypeFamily.OTHER),
  INSTANT(Instant.class, TypeFamily.MOMENT),
  DATE(Date.class, TypeFamily.MOMENT),
  LOCAL_DATE(LocalDate.class, TypeFamily.MOMENT),
  LOCAL_TIME(LocalTime.class, TypeFamily.MOMENT),
  LOCAL_DATE_TIME(LocalDateTime.class, TypeFamily.MOMENT),
  OFFSET_TIME(OffsetTime.class, TypeFamily.MOMENT),
  OFFSET_DATE_TIME(OffsetDateTime.class, TypeFamily.MOMENT),
  ZONED_DATE_TIME(ZonedDateTime.class, TypeFamily.MOMENT),
  YEAR(Year.class, TypeFamily.MOMENT),
  YEAR_MONTH(YearMonth.class, TypeFamily.MOMENT),
  MONTH_DAY(MonthDay.class, TypeFamily.MOMENT);

  private static final String READ_TEXT = "readText";
  private static final Map<TypeName, LeafType> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(LeafType::boxed, leaf -> leaf));

  private final Class<?> type;
  private final TypeFamily family;
  private final String reader;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable numbers.
  private final Range range;

  /** A type that travels as its standard text. */
  LeafType(Class<?> type, TypeFamily family) {
    this(type, family, READ_TEXT, Range.ALL);
  }

  /** A type for which the cursor has a method. */
  LeafType(Class<?> type, TypeFamily family, String reader, Range range) {
    this.type = type;
    this.family = family;
    this.reader = reader;
    this.range = range;
  }

  /** Returns the row of a type, primitive or not. */
  public static Optional<LeafType> of(TypeName type) {
    return Optional.ofNullable(BY_NAME.get(type.box()));
  }

  /** Returns the class, which for a primitive is its box. */
  public Class<?> javaClass() {
    return type;
  }

  /** Returns the name of {@link #javaClass}. */
  public TypeName boxed() {
    return TypeName.get(type);
  }

  /** Returns the primitive type if there is one, else the class. */
  public TypeName unboxed() {
    return boxed().isBoxedPrimitive() ? boxed().unbox() : boxed();
  }

  /** Returns which constraints apply. */
  public TypeFamily family() {
    return family;
  }

  /** Returns the kind of value that this travels as. */
  public Kind kind() {
    return switch (family) {
      case BOOLEAN -> Kind.BOOLEAN;
      case INTEGER, FRACTION -> Kind.NUMBER;
      default -> Kind.STRING;
    };
  }

  /** Returns the name of the cursor's method that reads this. */
  public String reader() {
    return reader;
  }

  /** Returns the numbers that this can hold. */
  public Range range() {
    return range;
  }

  /** Returns whether this is parsed from its standard text. */
  public boolean isText() {
    return reader.equals(READ_TEXT);
  }

  /** Returns whether this is a binary floating-point type, which may fail to be finite. */
  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }
}
