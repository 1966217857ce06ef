package dev.trueshape.processor.model;

import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JDK's types that travel as one scalar, a row each. */
public enum LeafType {
  BOOLEAN(Boolean.class, Family.BOOLEAN, "readBoolean", Range.ALL),
  CHAR(Character.class, Family.OTHER, "readChar", Range.ALL),
  STRING(String.class, Family.STRING, "readString", Range.ALL),
  BYTE(Byte.class, Family.INTEGER, "readByte", Range.of(Byte.MIN_VALUE, Byte.MAX_VALUE)),
  SHORT(Short.class, Family.INTEGER, "readShort", Range.of(Short.MIN_VALUE, Short.MAX_VALUE)),
  INT(Integer.class, Family.INTEGER, "readInt", Range.of(Integer.MIN_VALUE, Integer.MAX_VALUE)),
  LONG(Long.class, Family.INTEGER, "readLong", Range.of(Long.MIN_VALUE, Long.MAX_VALUE)),
  BIG_INTEGER(BigInteger.class, Family.INTEGER, "readBigInteger", Range.ALL),
  FLOAT(Float.class, Family.FRACTION, "readFloat", Range.within("3.4028235e38")),
  DOUBLE(Double.class, Family.FRACTION, "readDouble", Range.within("1.7976931348623157e308")),
  BIG_DECIMAL(BigDecimal.class, Family.FRACTION, "readBigDecimal", Range.ALL),

  BYTES(byte[].class, Family.BYTES, "contentEncoding", "base64"),
  UUID_TEXT(UUID.class, Family.OTHER, "format", "uuid"),
  URI_TEXT(URI.class, Family.OTHER, "format", "uri-reference"),
  LOCALE(Locale.class, Family.OTHER, "pattern", "^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$"),
  CURRENCY(Currency.class, Family.OTHER, "pattern", "^[A-Z]{3}$"),
  DURATION(Duration.class, Family.OTHER, "pattern", "^[-+]?[Pp][-+0-9.,WDHMSTwdhmst]+$"),
  PERIOD(Period.class, Family.OTHER, "pattern", "^[-+]?[Pp]([-+]?[0-9]+[YMWDymwd])+$"),
  ZONE_ID(ZoneId.class, Family.OTHER, "pattern", "^[-+A-Za-z][-+0-9A-Za-z~/._:]*$"),
  ZONE_OFFSET(ZoneOffset.class, Family.OTHER, "pattern", "^(Z|[-+][0-9:]{1,8})$"),
  INSTANT(Instant.class, Family.MOMENT, "format", "date-time"),
  LOCAL_DATE(LocalDate.class, Family.MOMENT, "format", "date"),
  LOCAL_TIME(LocalTime.class, Family.MOMENT, "pattern", "^\\d\\d:\\d\\d(:\\d\\d(\\.\\d*)?)?$"),
  LOCAL_DATE_TIME(LocalDateTime.class, Family.MOMENT, "pattern", "^[-+\\d]{10,}[Tt ][\\d:.]{5,}$"),
  OFFSET_TIME(OffsetTime.class, Family.MOMENT, "format", "time"),
  OFFSET_DATE_TIME(OffsetDateTime.class, Family.MOMENT, "format", "date-time"),
  ZONED_DATE_TIME(
      ZonedDateTime.class, Family.MOMENT, "pattern", "^[-+\\d]{10,}[Tt ][\\d:.]{5,}[-+Zz]"),
  YEAR(Year.class, Family.MOMENT, "pattern", "^[-+]?\\d{4,}$"),
  YEAR_MONTH(YearMonth.class, Family.MOMENT, "pattern", "^[-+]?\\d{4,}-\\d\\d$"),
  MONTH_DAY(MonthDay.class, Family.MOMENT, "pattern", "^--\\d\\d-\\d\\d$");

  private static final String READ_TEXT = "readText";
  private static final Map<TypeName, LeafType> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(LeafType::boxed, leaf -> leaf));

  private final Class<?> type;
  private final Family family;
  private final String reader;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable numbers.
  private final Range range;

  @SuppressWarnings("ImmutableEnumChecker") // Made by Map.of.
  private final Map<String, String> textSchema;

  /** A type for which the cursor has a method. */
  LeafType(Class<?> type, Family family, String reader, Range range) {
    this(type, family, reader, range, Map.of());
  }

  /**
   * A type that travels as its standard text, and the schema keyword that comes nearest to that.
   */
  LeafType(Class<?> type, Family family, String keyword, String value) {
    this(type, family, READ_TEXT, Range.ALL, Map.of(keyword, value));
  }

  LeafType(
      Class<?> type, Family family, String reader, Range range, Map<String, String> textSchema) {
    this.type = type;
    this.family = family;
    this.reader = reader;
    this.range = range;
    this.textSchema = textSchema;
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
  public Family family() {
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

  /** Returns what a schema can say of the standard text. */
  public Map<String, String> textSchema() {
    return textSchema;
  }
}
