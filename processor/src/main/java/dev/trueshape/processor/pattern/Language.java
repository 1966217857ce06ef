package dev.trueshape.processor.pattern;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A set of texts, spelt in the columns of an {@link Alphabet}. What is left of it after one
 * character is another, its derivative (Brzozowski, "Derivatives of Regular Expressions", 1964).
 * The factories simplify enough for the derivatives to be finitely many.
 */
sealed interface Language {
  Language NOTHING = new Either(Set.of());
  Language EVERYTHING = new Not(NOTHING);
  Language EMPTY_TEXT = new Repeated(NOTHING, 0, 0);

  boolean hasEmptyText();

  /** Returns the rest of each text that starts with a character. */
  Language after(int column);

  /** Returns a measure of the work that {@link #after} is. */
  int size();

  static Language then(Language first, Language second) {
    if (first.equals(NOTHING) || second.equals(NOTHING)) {
      return NOTHING;
    } else if (first instanceof Then pair) {
      return then(pair.first, then(pair.second, second));
    }
    return first.equals(EMPTY_TEXT)
        ? second
        : second.equals(EMPTY_TEXT) ? first : new Then(first, second);
  }

  static Language either(Collection<Language> all) {
    Set<Language> flat = new HashSet<>();
    all.forEach(each -> flat.addAll(each instanceof Either inner ? inner.all : Set.of(each)));
    return flat.contains(EVERYTHING)
        ? EVERYTHING
        : flat.size() == 1 ? flat.iterator().next() : new Either(flat);
  }

  static Language both(Language one, Language other) {
    return not(either(List.of(not(one), not(other))));
  }

  static Language not(Language language) {
    return language instanceof Not not ? not.language : new Not(language);
  }

  static Language repeated(Language body, int min, int max) {
    return max == 0 ? EMPTY_TEXT : new Repeated(body, body.hasEmptyText() ? 0 : min, max);
  }

  /** Any one of some characters. */
  record One(Set<Integer> columns) implements Language {
    @Override
    public boolean hasEmptyText() {
      return false;
    }

    @Override
    public Language after(int column) {
      return columns.contains(column) ? EMPTY_TEXT : NOTHING;
    }

    @Override
    public int size() {
      return 1;
    }
  }

  record Then(Language first, Language second) implements Language {
    @Override
    public boolean hasEmptyText() {
      return first.hasEmptyText() && second.hasEmptyText();
    }

    @Override
    public Language after(int column) {
      Language head = first.after(column);
      List<Language> ways = new ArrayList<>();
      (head instanceof Either either ? either.all : Set.of(head))
          .forEach(each -> ways.add(then(each, second)));
      ways.add(first.hasEmptyText() ? second.after(column) : NOTHING);
      return either(ways);
    }

    @Override
    public int size() {
      return first.size() + second.size();
    }
  }

  record Either(Set<Language> all) implements Language {
    @Override
    public boolean hasEmptyText() {
      return all.stream().anyMatch(Language::hasEmptyText);
    }

    @Override
    public Language after(int column) {
      return either(all.stream().map(each -> each.after(column)).toList());
    }

    @Override
    public int size() {
      return 1 + all.stream().mapToInt(Language::size).sum();
    }
  }

  record Not(Language language) implements Language {
    @Override
    public boolean hasEmptyText() {
      return !language.hasEmptyText();
    }

    @Override
    public Language after(int column) {
      return not(language.after(column));
    }

    @Override
    public int size() {
      return language.size();
    }
  }

  record Repeated(Language body, int min, int max) implements Language {
    @Override
    public boolean hasEmptyText() {
      return min == 0;
    }

    @Override
    public Language after(int column) {
      return max == 0
          ? NOTHING
          : then(
              body.after(column),
              repeated(body, Math.max(0, min - 1), max == Quantifier.UNBOUNDED ? max : max - 1));
    }

    @Override
    public int size() {
      return 1 + body.size();
    }
  }
}
