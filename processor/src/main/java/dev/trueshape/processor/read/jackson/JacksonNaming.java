package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/** Jackson's own naming strategies, which split a name otherwise than our {@code naming} does. */
final class JacksonNaming {
  /** By the simple name of the strategy's class. The last is the annotation's default. */
  private static final Map<String, UnaryOperator<String>> STRATEGIES =
      Map.of(
          "SnakeCaseStrategy", JacksonNaming::snake,
          "UpperSnakeCaseStrategy", name -> snake(name).toUpperCase(Locale.ROOT),
          "KebabCaseStrategy", name -> separated(name, "-"),
          "LowerDotCaseStrategy", name -> separated(name, "."),
          "LowerCaseStrategy", name -> name.toLowerCase(Locale.ROOT),
          "UpperCamelCaseStrategy",
              name -> Character.toUpperCase(name.charAt(0)) + name.substring(1),
          "LowerCamelCaseStrategy", name -> name,
          "PropertyNamingStrategy", name -> name);

  private JacksonNaming() {}

  /** Returns the strategy that a {@code @JsonNaming} names, unless that is the user's own. */
  static Optional<UnaryOperator<String>> of(AnnotationUse naming) {
    TypeElement strategy = Mirrors.elementOf(naming.classValue("value"));
    return Optional.ofNullable(STRATEGIES.get(RecordMembers.nameOf(strategy)))
        .filter(each -> Jackson.owns(strategy));
  }

  /** A run of capitals is one word with all that follows it: {@code base_urlpath}. */
  private static String snake(String name) {
    String bare = name.length() > 1 && name.startsWith("_") ? name.substring(1) : name;
    return lower(bare.replaceAll("(?<=[^_\\p{javaUpperCase}])(?=\\p{javaUpperCase})", "_"));
  }

  /** The last capital of a run starts a word if anything follows it: {@code base-url-path}. */
  private static String separated(String name, String separator) {
    return lower(
        name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", separator));
  }

  private static String lower(String name) {
    return name.chars()
        .map(Character::toLowerCase)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
