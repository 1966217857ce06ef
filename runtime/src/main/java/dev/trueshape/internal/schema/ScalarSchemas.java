package dev.trueshape.internal.schema;

import org.jspecify.annotations.Nullable;

/** The schemas of the JDK's scalars. That of a standard text is as near as a keyword can come. */
public final class ScalarSchemas {
  private ScalarSchemas() {}

  /** Returns the schema of a class, or null if it is neither a scalar nor {@code Object}. */
  public static @Nullable String of(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Object" -> "{}";
      case "java.lang.Boolean" -> "{\"type\":\"boolean\"}";
      case "java.lang.String" -> "{\"type\":\"string\"}";
      case "java.lang.Character" -> "{\"type\":\"string\",\"minLength\":1,\"maxLength\":1}";
      case "java.lang.Byte" -> range("integer", Byte.MIN_VALUE, Byte.MAX_VALUE);
      case "java.lang.Short" -> range("integer", Short.MIN_VALUE, Short.MAX_VALUE);
      case "java.lang.Integer" -> range("integer", Integer.MIN_VALUE, Integer.MAX_VALUE);
      case "java.lang.Long" -> range("integer", Long.MIN_VALUE, Long.MAX_VALUE);
      case "java.lang.Float" -> range("number", -Float.MAX_VALUE, Float.MAX_VALUE);
      case "java.lang.Double" -> range("number", -Double.MAX_VALUE, Double.MAX_VALUE);
      case "java.math.BigInteger" -> "{\"type\":\"integer\"}";
      case "java.math.BigDecimal" -> "{\"type\":\"number\"}";
      case "[B" -> text("contentEncoding", "base64");
      case "java.net.URI" -> text("format", "uri-reference");
      case "java.net.URL" -> text("format", "uri");
      case "java.util.UUID" -> text("format", "uuid");
      case "java.util.Locale" -> text("pattern", "^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$");
      case "java.util.Currency" -> text("pattern", "^[A-Z]{3}$");
      case "java.time.Duration" -> text("pattern", "^[-+]?[Pp][-+0-9.,WDHMSTwdhmst]+$");
      case "java.time.Period" -> text("pattern", "^[-+]?[Pp]([-+]?[0-9]+[YMWDymwd])+$");
      case "java.time.ZoneId" -> text("pattern", "^[-+A-Za-z][-+0-9A-Za-z~/._:]*$");
      case "java.time.ZoneOffset" -> text("pattern", "^(Z|[-+][0-9:]{1,8})$");
      case "java.util.Date", "java.time.Instant", "java.time.OffsetDateTime" ->
          text("format", "date-time");
      case "java.time.LocalDate" -> text("format", "date");
      case "java.time.OffsetTime" -> text("format", "time");
      case "java.time.LocalTime" -> text("pattern", "^\\d\\d:\\d\\d(:\\d\\d(\\.\\d*)?)?$");
      case "java.time.LocalDateTime" -> text("pattern", "^[-+\\d]{10,}[Tt ][\\d:.]{5,}$");
      case "java.time.ZonedDateTime" -> text("pattern", "^[-+\\d]{10,}[Tt ][\\d:.]{5,}[-+Zz]");
      case "java.time.Year" -> text("pattern", "^[-+]?\\d{4,}$");
      case "java.time.YearMonth" -> text("pattern", "^[-+]?\\d{4,}-\\d\\d$");
      case "java.time.MonthDay" -> text("pattern", "^--\\d\\d-\\d\\d$");
      default -> null;
    };
  }

  private static String range(String type, Number min, Number max) {
    return "{\"type\":\"" + type + "\",\"minimum\":" + min + ",\"maximum\":" + max + "}";
  }

  private static String text(String keyword, String value) {
    return "{\"type\":\"string\",\"" + keyword + "\":\"" + value.replace("\\", "\\\\") + "\"}";
  }
}
