package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.model.Catalog;
import dev.trueshape.benchmarks.model.Country;
import dev.trueshape.benchmarks.model.Posting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** A document that every library reads and writes. */
enum Dataset {
  EVERYDAY,
  EVERYDAY_X10,
  CITM,
  CANADA;

  /** The system property that names the folder of the two public files. */
  static final String FOLDER = "trueshape.speed";

  private static final List<String> WORDS =
      List.of(
          "oak", "table", "with", "four", "chairs", "hardly", "used", "blue", "bicycle", "1970s");

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isAtHand() {
    return type() instanceof java.lang.reflect.ParameterizedType
        || System.getProperty(FOLDER) != null;
  }

  Type type() {
    return this == CITM
        ? Catalog.class
        : this == CANADA ? Country.class : new TypeReference<List<Posting>>() {}.getType();
  }

  byte[] json() {
    if (this == EVERYDAY || this == EVERYDAY_X10) {
      Random random = new Random(1);
      return new JsonMapper()
          .writeValueAsBytes(
              Stream.generate(() -> posting(random)).limit(this == EVERYDAY ? 50 : 500).toList());
    }
    try {
      return Files.readAllBytes(
          Path.of(
              System.getProperty(FOLDER, ""), this == CITM ? "citm_catalog.json" : "canada.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the value of some text, going by Jackson. */
  Object valueOf(byte[] json) {
    JsonMapper mapper = new JsonMapper();
    return mapper.readValue(json, mapper.constructType(type()));
  }

  private static Posting posting(Random random) {
    List<String> words = random.ints(6, 0, WORDS.size()).mapToObj(WORDS::get).toList();
    return new Posting(
        new UUID(random.nextLong(), random.nextLong()),
        Instant.ofEpochMilli(random.nextLong(1_600_000_000_000L, 1_800_000_000_000L)),
        LocalDate.ofEpochDay(random.nextInt(19_000, 22_000)),
        BigDecimal.valueOf(random.nextInt(1_000_000), 2),
        List.of(Posting.State.values()).get(random.nextInt(3)),
        "seller" + random.nextInt(10_000) + "@example.org",
        String.join(" ", words),
        String.join("-", words.subList(0, 4)));
  }
}
