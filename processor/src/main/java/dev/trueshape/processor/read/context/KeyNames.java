package dev.trueshape.processor.read.context;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/** Works out what a component or an enum constant is called in the data. */
public final class KeyNames {
  /**
   * Before a capital that follows a small letter or a digit, or that ends a run and starts a word.
   */
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private final Round round;

  KeyNames(Round round) {
    this.round = round;
  }

  public DataNames of(ComponentSource component, TypeElement record) {
    return of(component.annotations(), spell(component.name(), record));
  }

  /** Returns how a record spells a Java name that no annotation renames. */
  public String spell(String javaName, TypeElement record) {
    return round
        .foreign
        .namingOf(round, record)
        .map(naming -> naming.apply(javaName))
        .orElseGet(() -> spell(javaName, round.settingsOf(record).naming()));
  }

  /** Returns the names that annotations give, with the main one as given if they give none. */
  public DataNames of(List<AnnotationUse> annotations, String otherwise) {
    List<AnnotationUse> keys =
        annotations.stream().filter(annotation -> annotation.is(Key.class)).toList();
    String main =
        keys.stream()
            .map(key -> key.text("value"))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .or(() -> round.foreign.nameIn(annotations))
            .orElse(otherwise);
    Set<String> aliases = new LinkedHashSet<>();
    keys.forEach(key -> aliases.addAll(key.list("aliases", String.class)));
    aliases.addAll(round.foreign.aliasesIn(annotations));
    aliases.remove(main);
    return new DataNames(main, List.copyOf(aliases));
  }

  /** Returns whether annotations say that a key must be there. */
  public boolean isRequired(List<AnnotationUse> annotations) {
    return annotations.stream().anyMatch(key -> key.is(Key.class) && key.flag("required"))
        || round.foreign.requiresKey(annotations);
  }

  private static String spell(String javaName, Naming naming) {
    return switch (naming) {
      case AS_WRITTEN -> javaName;
      case SNAKE_CASE -> join(javaName, "_").toLowerCase(Locale.ROOT);
      case KEBAB_CASE -> join(javaName, "-").toLowerCase(Locale.ROOT);
      case UPPER_SNAKE_CASE -> join(javaName, "_").toUpperCase(Locale.ROOT);
      case PASCAL_CASE -> withFirst(javaName, Character::toUpperCase);
      case CAMEL_CASE -> {
        String first = WORD_START.split(javaName, 2)[0];
        yield first.toLowerCase(Locale.ROOT) + javaName.substring(first.length());
      }
    };
  }

  /** Returns the property that a getter stands for: {@code ordered} for {@code isOrdered}. */
  public static String propertyOf(String method) {
    String name = method.replaceFirst("^(is|get|has)(?=\\p{Lu})", "");
    boolean isAcronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return isAcronym ? name : withFirst(name, Character::toLowerCase);
  }

  private static String join(String javaName, String separator) {
    return WORD_START.matcher(javaName).replaceAll(separator);
  }

  private static String withFirst(String name, IntUnaryOperator change) {
    int first = name.codePointAt(0);
    return Character.toString(change.applyAsInt(first))
        + name.substring(Character.charCount(first));
  }
}
