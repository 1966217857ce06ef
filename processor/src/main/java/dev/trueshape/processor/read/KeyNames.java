package dev.trueshape.processor.read;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.processor.model.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what a component or an enum constant is called in the data. */
final class KeyNames {
  /**
   * Before a capital that follows a small letter or a digit, or that ends a run and starts a word.
   */
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private KeyNames() {}

  static Names of(ComponentSource component, Naming naming) {
    return of(component.notes(), spell(component.name(), naming));
  }

  /** Returns the names that annotations give, with the main one as given if they give none. */
  static Names of(List<Note> notes, String otherwise) {
    Optional<Note> key = Note.find(notes, Key.class);
    String main =
        Stream.concat(key.stream(), Note.find(notes, Jackson.PROPERTY).stream())
            .map(note -> note.text("value"))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(otherwise);
    Set<String> aliases = new LinkedHashSet<>();
    key.ifPresent(note -> aliases.addAll(note.list("aliases", String.class)));
    Note.find(notes, Jackson.ALIAS)
        .ifPresent(note -> aliases.addAll(note.list("value", String.class)));
    aliases.remove(main);
    return new Names(main, List.copyOf(aliases));
  }

  /** Returns whether annotations say that a key must be there. */
  static boolean isRequired(List<Note> notes) {
    return Stream.concat(
            Note.find(notes, Key.class).stream(), Note.find(notes, Jackson.PROPERTY).stream())
        .anyMatch(note -> note.flag("required"));
  }

  static String spell(String javaName, Naming naming) {
    return switch (naming) {
      case AS_WRITTEN -> javaName;
      case SNAKE_CASE -> join(javaName, "_").toLowerCase(Locale.ROOT);
      case KEBAB_CASE -> join(javaName, "-").toLowerCase(Locale.ROOT);
      case UPPER_SNAKE_CASE -> join(javaName, "_").toUpperCase(Locale.ROOT);
      case PASCAL_CASE -> withFirst(javaName, Character::toUpperCase);
    };
  }

  /** Returns the property that a getter stands for: {@code ordered} for {@code isOrdered}. */
  static String propertyOf(String method) {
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
