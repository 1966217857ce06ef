package dev.trueshape.behaviour.jackson;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One of Jackson's annotations with some attributes, as the source that it adds to a record.
 *
 * @param group what it excludes: no record has two features of one group
 * @param onUnion the annotation of a sealed interface that the record is a variant of, if any
 */
record Feature(String group, String onUnion, String onRecord, String components, String members) {
  /** Types that the features refer to. */
  static final String SHARED =
      """
      enum Level { LOW, HIGH }
      enum Coded { A(1), B(2); @JsonValue private final int code; Coded(int code) { this.code = code; } }
      enum Worded { A, B, C; @JsonValue String word() { return name().toLowerCase(Locale.ROOT); }
        @JsonCreator static Worded of(String word) { return valueOf(word.toUpperCase(Locale.ROOT)); } }
      enum Named { @JsonProperty("first") @JsonAlias("1st") A, @JsonEnumDefaultValue B }
      enum Shown { A, @JsonProperty("B") B; @Override public String toString() { return "<" + name() + ">"; } }
      %1$s record Sku(@JsonValue @NotNull String text) {}
      %1$s record Place(String cityName, Integer zip) {}
      """;

  private static final String OTHER =
      "record Other(int otherKey) implements %s { @JsonProperty(\"sort\") String sort() { return \"other\"; } } }\n";

  private static final String NAMING =
      "@tools.jackson.databind.annotation.JsonNaming(tools.jackson.databind.PropertyNamingStrategies.%sStrategy.class)";

  static List<Feature> all() {
    List<Feature> all = new ArrayList<>();
    for (String strategy :
        List.of(
            "SnakeCase",
            "UpperSnakeCase",
            "KebabCase",
            "LowerDotCase",
            "LowerCase",
            "UpperCamelCase",
            "LowerCamelCase")) {
      all.add(
          onRecord(
              "naming",
              NAMING.formatted(strategy),
              "int baseURLPath, int xCoord, boolean isActive, int line2, int userID, int aB2C, int _id, int a_B, int URL2go"));
    }
    for (String inclusion : List.of("ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY")) {
      all.add(
          onRecord(
              "inclusion",
              "@JsonInclude(JsonInclude.Include." + inclusion + ")",
              "List<String> tags, Map<String, Long> counts, Optional<String> maybe, OptionalInt few, int[] sizes, Object any, UUID uuid"));
    }
    all.add(
        onRecord("order", "@JsonPropertyOrder({\"second\", \"note\"})", "int first, int second"));
    all.add(
        onRecord(
            "order",
            "@JsonPropertyOrder(alphabetic = true)",
            "int zed, int alpha, @JsonProperty(index = 0) int indexed"));
    all.add(
        onRecord(
            "form", "@JsonFormat(shape = JsonFormat.Shape.ARRAY)", "Optional<Long> gap, int last"));
    for (String info :
        List.of(
            "NAME",
            "SIMPLE_NAME, property = \"kind\"",
            "NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT",
            "DEDUCTION",
            "NAME, defaultImpl = %s.Other.class")) {
      all.add(
          new Feature(
              "form", "@JsonTypeInfo(use = JsonTypeInfo.Id." + info + ")", "", "int ownKey", ""));
    }
    all.add(
        new Feature(
            "form",
            "@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = \"sort\")",
            "@JsonTypeName(\"one\")",
            "int ownKey",
            "@JsonProperty(\"sort\") String sort() { return \"one\"; }"));
    all.add(
        components(
            "@JsonProperty(\"Given-Name\") @JsonAlias(\"g\") String givenName, @JsonProperty int bareName, @JsonInclude(JsonInclude.Include.ALWAYS) String keptName"));
    all.add(
        components(
            "Date day, OffsetDateTime offset, ZonedDateTime zoned, LocalDate localDay, LocalDateTime local, OffsetTime time, Instant instant, Year year, Month month, Locale locale"));
    all.add(
        components(
            "@JsonFormat(pattern = \"dd.MM.yyyy\") List<LocalDate> dayList, @JsonFormat(pattern = \"d MMM yyyy HH:mm\", locale = \"de\") LocalDateTime inGerman, @JsonFormat(pattern = \"yyyy-MM-dd HH:mm:ss.SSSZ\") Date oldDate"));
    all.add(
        components(
            "@JsonFormat(pattern = \"yyyy-MM-dd HH:mm\", timezone = \"Asia/Tokyo\") Instant tokyoAt, @JsonFormat(pattern = \"yyyy-MM-dd\", timezone = \"GMT+8\") Date eastDay, @JsonFormat(pattern = \"yyyy-MM-dd HH:mmXXX\", timezone = \"Europe/Paris\") OffsetDateTime parisAt, @JsonFormat(timezone = \"Europe/Paris\") Date parisDay"));
    all.add(
        components(
            "@JsonFormat(shape = JsonFormat.Shape.STRING) long bigId, @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal price, @JsonFormat(shape = JsonFormat.Shape.STRING) List<Long> idList, @JsonFormat(shape = JsonFormat.Shape.STRING) int[] plainIds"));
    all.add(
        components(
            "Level level, Coded coded, Worded worded, Named named, Shown shown, Map<Coded, Long> byCode, Map<Worded, Long> byWord"));
    all.add(components("Sku sku, Map<Sku, Long> bySku"));
    all.add(new Feature("keys", "", "", "@JsonUnwrapped Place place", ""));
    all.add(
        new Feature("rest", "", "", "@JsonAnySetter @JsonAnyGetter Map<String, Long> others", ""));
    all.add(new Feature("rest", "", "", "@JsonAnySetter Map<String, Long> others", ""));
    all.add(new Feature("rest", "", "", "@JsonAnyGetter Map<String, Long> others", ""));
    all.add(
        new Feature(
            "getters",
            "",
            "",
            "String shownName",
            """
        public String getFullName() { return note == null ? null : note + note; } public boolean isURLKnown() { return true; }
        @JsonProperty List<String> noneLeft() { return List.of(); } @JsonProperty("as-is") int counted() { return 1; }
        public String getShownName() { return "<" + shownName + ">"; } @JsonIgnore public int getSecret() { return 0; }
        """));
    return all;
  }

  private static Feature onRecord(String group, String annotation, String components) {
    return new Feature(group, "", annotation, components, "");
  }

  private static Feature components(String components) {
    return new Feature(components, "", "", components, "");
  }

  /** An array has no keys. Beside a map for other keys, see the test of the adopted package. */
  boolean goesWith(Feature other) {
    boolean isAboutKeys = Set.of("keys", "rest", "getters").contains(other.group);
    return !group.equals(other.group)
        && !(isAboutKeys && (onRecord.contains("ARRAY") || components.contains("@JsonAnySetter")));
  }

  /** Returns the source of a type that has some features. */
  static String source(String name, String settings, List<Feature> features) {
    String onUnion = join(features, Feature::onUnion, " ").formatted(name);
    String rest =
        " record %s(String note, "
            + join(features, Feature::components, ", ")
            + ") %s { "
            + join(features, Feature::members, " ")
            + " }\n";
    String annotations = join(features, Feature::onRecord, " ");
    return onUnion.isBlank()
        ? settings + annotations + rest.formatted(name, "")
        : settings
            + onUnion
            + " sealed interface "
            + name
            + " { "
            + annotations
            + rest.formatted("One", "implements " + name)
            + OTHER.formatted(name);
  }

  private static String join(
      List<Feature> features, Function<Feature, String> part, String separator) {
    return features.stream().map(part).collect(Collectors.joining(separator));
  }

  @Override
  public String toString() {
    return (onUnion + " " + onRecord).isBlank() ? components : (onUnion + " " + onRecord).strip();
  }
}
