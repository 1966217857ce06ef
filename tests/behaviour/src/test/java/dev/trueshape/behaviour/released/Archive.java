package dev.trueshape.behaviour.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * A program that stores hidden components, and values whose text has several spellings. The last
 * release compiles and runs this file too, so it uses nothing newer, and no other file.
 */
final class Archive {
  private Archive() {}

  record Entry<T>(Validator<T> validator, T value) {
    String toJson() {
      return validator.toJson(value);
    }
  }

  @Validated
  record Numbers(long whole, float single, double real, BigDecimal exact, String text) {}

  @Validated
  record Times(
      Instant instant,
      OffsetDateTime offset,
      OffsetTime time,
      ZonedDateTime zoned,
      Duration duration,
      Period period,
      Locale locale) {}

  /** The release stored all of these components, with a warning. */
  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Account(
      String name,
      @JsonIgnore String hash,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) Optional<String> password,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) long id) {}

  @Untagged
  sealed interface Entity {
    @JsonIgnoreProperties({"pin", "token"})
    record Card(String number, int pin, @Rest Map<String, Integer> rest) implements Entity {}

    record Vault(@JsonIgnore String code) implements Entity {}
  }

  /** Returns the same entries every time. */
  static List<Entry<?>> entries() {
    List<Entry<?>> entries = new ArrayList<>();
    Random random = new Random(1);
    entries.add(
        new Entry<>(Archive_AccountValidator.INSTANCE, new Account("a", "h", Optional.of("p"), 7)));
    entries.add(
        new Entry<>(Archive_EntityValidator.INSTANCE, new Entity.Card("1", 2, Map.of("token", 3))));
    entries.add(new Entry<>(Archive_EntityValidator.INSTANCE, new Entity.Vault("c")));
    for (int i = 0; i < 300; i++) {
      entries.add(new Entry<>(Archive_NumbersValidator.INSTANCE, numbers(random)));
      entries.add(new Entry<>(Archive_TimesValidator.INSTANCE, times(random)));
    }
    return entries;
  }

  private static Numbers numbers(Random random) {
    return new Numbers(
        random.nextLong() >> random.nextInt(64),
        Math.scalb(random.nextFloat(), random.nextInt(-140, 127)),
        Double.parseDouble(random.nextInt(-999, 999) + "e" + random.nextInt(-320, 300)),
        new BigDecimal(new BigInteger(random.nextInt(100), random), random.nextInt(-40, 60)),
        random.ints(4, 0, 0x10000).mapToObj(Character::toString).collect(Collectors.joining()));
  }

  private static Times times(Random random) {
    Instant instant =
        Instant.ofEpochSecond(
            random.nextLong() >> random.nextInt(14, 40),
            random.nextBoolean() ? 0 : random.nextInt(1_000_000_000));
    int offsetUnit = random.nextBoolean() ? 3600 : 1;
    OffsetDateTime offset =
        instant.atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-17, 18) * offsetUnit));
    List<String> languages = List.of("und", "de", "en-GB", "zh-Hant-TW", "th-TH-u-nu-thai");
    return new Times(
        instant,
        offset,
        offset.toOffsetTime(),
        instant.atZone(ZoneId.of(random.nextBoolean() ? "Etc/GMT+5" : "UTC")),
        Duration.ofSeconds(random.nextInt(), random.nextInt(3) * 250_000L),
        Period.of(random.nextInt(3), random.nextInt(-20, 20), random.nextInt(400)),
        Locale.forLanguageTag(languages.get(random.nextInt(languages.size()))));
  }

  /** Writes the entries to the named file, one to a line. */
  public static void main(String[] file) throws IOException {
    Files.write(Path.of(file[0]), entries().stream().map(Entry::toJson).toList(), UTF_8);
  }
}
