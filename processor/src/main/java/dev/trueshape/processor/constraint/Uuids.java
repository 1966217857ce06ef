package dev.trueshape.processor.constraint;

import dev.trueshape.annotations.TextFormat;
import dev.trueshape.processor.model.shape.Constraint;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Hibernate's {@code @UUID}, which comes down to a format and a pattern. */
public final class Uuids {
  /** The digits that start the fourth group, for each variant. */
  private static final List<String> VARIANTS = List.of("01234567", "89ab", "cd");

  private static final String NIL = "00000000-0000-0000-0000-000000000000";

  private Uuids() {}

  /** Returns the constraint, given the name of a {@code LetterCase}. */
  public static Constraint of(
      List<Integer> versions,
      List<Integer> variants,
      String letterCase,
      boolean allowsNil,
      boolean allowsEmpty) {
    if (versions.isEmpty()
        || variants.isEmpty()
        || versions.stream().anyMatch(version -> version < 1 || version > 15)
        || variants.stream().anyMatch(variant -> variant < 0 || variant >= VARIANTS.size())) {
      throw new IllegalArgumentException(
          "it needs versions from 1 to 15, and variants from 0 to 2");
    }
    String digit = anyOf("0-9a-f", letterCase);
    String version =
        anyOf(
            versions.stream().map(Integer::toHexString).collect(Collectors.joining()), letterCase);
    String variant =
        anyOf(variants.stream().map(VARIANTS::get).collect(Collectors.joining()), letterCase);
    String regex =
        String.join(
                "-",
                digit + "{8}",
                digit + "{4}",
                version + digit + "{3}",
                variant + digit + "{3}",
                digit + "{12}")
            + (allowsNil ? "|" + NIL : "")
            + (allowsEmpty ? "|" : "");
    Matches pattern = new Matches(regex, 0, Optional.of("expected-uuid"));
    return allowsEmpty ? pattern : new AllOf(List.of(new HasFormat(TextFormat.UUID), pattern));
  }

  private static String anyOf(String lower, String letterCase) {
    String upper = lower.toUpperCase(Locale.ROOT);
    return "["
        + (letterCase.equals("LOWER_CASE")
            ? lower
            : letterCase.equals("UPPER_CASE") ? upper : lower + upper)
        + "]";
  }
}
