package dev.trueshape.processor.pattern;

import java.util.List;
import java.util.stream.Stream;

/** A part of a regular expression, with the flags already applied to it. */
sealed interface Node {
  /** Returns sets that between them hold every character that a match can take. */
  default Stream<CharSet> consumed() {
    return Stream.empty();
  }

  /** Returns false if every match takes a character. */
  default boolean mayBeEmpty() {
    return true;
  }

  /** One character of a set, and its text in ECMA-262. */
  record OneOf(CharSet set, String text) implements Node {
    OneOf(CharSet set) {
      this(set, CharSetWriter.write(set));
    }

    @Override
    public Stream<CharSet> consumed() {
      return Stream.of(set);
    }

    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  record Sequence(List<Node> terms) implements Node {
    @Override
    public Stream<CharSet> consumed() {
      return terms.stream().flatMap(Node::consumed);
    }

    @Override
    public boolean mayBeEmpty() {
      return terms.stream().allMatch(Node::mayBeEmpty);
    }
  }

  record Choice(List<Node> branches) implements Node {
    @Override
    public Stream<CharSet> consumed() {
      return branches.stream().flatMap(Node::consumed);
    }

    @Override
    public boolean mayBeEmpty() {
      return branches.stream().anyMatch(Node::mayBeEmpty);
    }
  }

  /** Parentheses, whose opening is a text such as {@code (} or {@code (?:}. */
  record Group(String opening, Node body) implements Node {
    @Override
    public Stream<CharSet> consumed() {
      return body.consumed();
    }

    @Override
    public boolean mayBeEmpty() {
      return body.mayBeEmpty();
    }
  }

  record Repeat(Node body, Quantifier quantifier) implements Node {
    @Override
    public Stream<CharSet> consumed() {
      return body.consumed();
    }

    @Override
    public boolean mayBeEmpty() {
      return quantifier.min() == 0 || body.mayBeEmpty();
    }
  }

  record LookAround(String opening, Node body) implements Node {
    boolean negative() {
      return opening.endsWith("!");
    }
  }

  /** It takes only characters that its group has taken, and so adds no set. */
  record BackReference(String text) implements Node {}

  enum Anchor implements Node {
    START,
    END,
    /** Java's {@code $}: the end, or the place before a line break that ends the text. */
    END_OF_LAST_LINE,
    WORD_BOUNDARY,
    NO_WORD_BOUNDARY
  }
}
