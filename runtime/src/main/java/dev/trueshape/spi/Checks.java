package dev.trueshape.spi;

import dev.trueshape.annotations.TextFormat;
import dev.trueshape.internal.check.OutOfLineChecks;
import dev.trueshape.internal.text.Addresses;
import dev.trueshape.internal.text.Ascii;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.Rfc3339;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.text.Uris;
import dev.trueshape.internal.value.Copies;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The constraints and conversions that take more than an operator. */
public final class Checks {
  private Checks() {}

  /** Returns whether text is empty or all white space. */
  public static boolean isBlank(String text) {
    // Most text starts with visible ASCII, which settles it without Unicode's tables.
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    return (first <= ' ' || first > '~') && text.isBlank();
  }

  /** Returns whether a record holds the value that it was given, or a plain copy of it. */
  @SuppressWarnings("ReferenceEquality") // Equal values may differ in what constraints see.
  public static boolean isSame(@Nullable Object held, @Nullable Object given) {
    return held == given || Copies.isCopy(held, given);
  }

  /** Returns whether text is an RFC 5321 mailbox. */
  public static boolean isEmail(String text) {
    return OutOfLineChecks.isMailbox(text);
  }

  /** Returns whether text has a standard form. */
  public static boolean hasFormat(String text, TextFormat format) {
    // Switching on the constant itself would add a class to load.
    return switch (format.name()) {
      case "E164" -> Ascii.isPhoneNumber(text);
      case "URI" -> Uris.isUri(text);
      case "URL" -> Uris.isWebUrl(text);
      case "UUID" -> Ascii.isUuid(text);
      case "HOSTNAME" -> Addresses.isHostName(text, 0);
      case "IPV4" -> Addresses.isIpv4(text);
      case "IPV6" -> Addresses.isIpv6(text);
      case "DATE" -> Rfc3339.isDate(text);
      case "TIME" -> Rfc3339.isTime(text);
      case "DATE_TIME" -> Rfc3339.isDateTime(text);
      case "DURATION" -> Rfc3339.isDuration(text);
      case "BASE64" -> Ascii.isBase64(text);
      case "INTERNATIONAL_EMAIL" -> Addresses.isInternationalMailbox(text);
      default -> throw new AssertionError(format);
    };
  }

  /** Returns whether text is a URL that the JDK knows, with the parts that are given. */
  public static boolean isUrl(String text, String protocol, String host, int port) {
    try {
      URL url = new URI(text).toURL();
      return (protocol.isEmpty() || protocol.equals(url.getProtocol()))
          && (host.isEmpty() || host.equals(url.getHost()))
          && (port == -1 || port == url.getPort());
    } catch (URISyntaxException | MalformedURLException | IllegalArgumentException noUrl) {
      return false;
    }
  }

  /** Returns whether text ends in the Luhn check digit of its other digits. */
  public static boolean hasCheckDigit(String text, boolean skipsOthers) {
    int sum = 0;
    int count = 0;
    for (int i = text.length() - 1; i >= 0; i--) {
      int digit = text.charAt(i) - '0';
      if (digit >= 0 && digit <= 9) {
        sum += count++ % 2 == 0 ? digit : 2 * digit - (digit > 4 ? 9 : 0);
      } else if (!skipsOthers || count == 0) {
        return false;
      }
    }
    return count > 0 && sum % 10 == 0;
  }

  /** Returns whether Jackson's {@code NON_EMPTY} leaves a value out. */
  public static boolean isEmpty(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.isEmpty();
    } else if (value instanceof Map<?, ?> entries) {
      return entries.isEmpty();
    } else if (value instanceof String || value instanceof URI || value instanceof Locale) {
      return value.toString().isEmpty();
    }
    return value == null
        || (value.getClass().isArray()
            ? java.lang.reflect.Array.getLength(value) == 0
            : value.equals(new UUID(0, 0)) || value.equals(Optional.empty()));
  }

  /** Returns the instant of a date, also of one from {@code java.sql}; null for null. */
  public static @Nullable Instant instantOf(@Nullable Date date) {
    return date == null ? null : StandardText.instantOf(date);
  }

  /** Returns whether a number, read as the decimal it prints as, is a multiple of a step. */
  public static boolean isMultiple(Number value, BigDecimal step) {
    return Decimals.of(value).remainder(step).signum() == 0;
  }

  /**
   * Returns whether there is a number, and it has at most so many digits before and after its
   * point. Only a {@code BigDecimal} has trailing zeros to count.
   */
  public static boolean hasDigits(@Nullable Number value, int integer, int fraction) {
    if (value == null) {
      return false;
    }
    BigDecimal exact = value instanceof BigDecimal d ? d : Decimals.of(value).stripTrailingZeros();
    return (long) exact.precision() - exact.scale() <= integer && exact.scale() <= fraction;
  }

  /** Returns whether there is a number, and it is above a bound, or on it if that is allowed. */
  public static boolean isAbove(@Nullable BigDecimal value, BigDecimal min, boolean inclusive) {
    return value != null && value.compareTo(min) >= (inclusive ? 0 : 1);
  }

  /** Returns whether there is a number, and it is below a bound, or on it if that is allowed. */
  public static boolean isBelow(@Nullable BigDecimal value, BigDecimal max, boolean inclusive) {
    return value != null && max.compareTo(value) >= (inclusive ? 0 : 1);
  }

  /** Returns the seconds since 1970 of an instant, with no needless zeros; null for null. */
  public static @Nullable BigDecimal epochSeconds(@Nullable Instant instant) {
    if (instant == null) {
      return null;
    }
    BigDecimal seconds = BigDecimal.valueOf(instant.getEpochSecond());
    return seconds.add(BigDecimal.valueOf(instant.getNano(), 9).stripTrailingZeros());
  }

  /** Returns the whole milliseconds since 1970 of an instant, which need not fit a long. */
  public static @Nullable BigDecimal epochMillis(@Nullable Instant instant) {
    BigDecimal seconds = epochSeconds(instant);
    return seconds == null ? null : seconds.movePointRight(3).setScale(0, RoundingMode.FLOOR);
  }
}
