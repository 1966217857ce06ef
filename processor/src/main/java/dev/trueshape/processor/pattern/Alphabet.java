package dev.trueshape.processor.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The characters as one expression sees them. Those that none of its sets tells apart share a
 * column.
 *
 * <p>What a Unicode property holds beyond ASCII depends on the JDK that runs the validator. So
 * where an expression names one, all those characters share a last column, about which nothing is
 * decided.
 */
final class Alphabet {
  private static final int END_OF_ASCII = 128;

  private final List<CharSet> sets;
  private final boolean hasUndecided;

  /** For each column that is decided, the indexes of the sets that hold it. */
  private final List<BitSet> columns = new ArrayList<>();

  private final Map<Integer, Integer> columnsByFirstPoint = new TreeMap<>();

  Alphabet(List<CharSet> sets) {
    this.sets = sets;
    this.hasUndecided = sets.stream().anyMatch(CharSet::hasProperties);
    List<BitSet> points = sets.stream().map(Alphabet::knownPointsOf).toList();
    SortedSet<Integer> firsts = new TreeSet<>(Set.of(0));
    for (BitSet set : points) {
      for (int first = set.nextSetBit(0);
          first >= 0;
          first = set.nextSetBit(set.nextClearBit(first))) {
        Collections.addAll(firsts, first, set.nextClearBit(first));
      }
    }
    for (int first : firsts.headSet(hasUndecided ? END_OF_ASCII : Character.MAX_CODE_POINT + 1)) {
      BitSet holders = new BitSet();
      for (int set = 0; set < points.size(); set++) {
        holders.set(set, points.get(set).get(first));
      }
      if (!columns.contains(holders)) {
        columns.add(holders);
      }
      columnsByFirstPoint.put(first, columns.indexOf(holders));
    }
    if (hasUndecided) {
      columnsByFirstPoint.put(END_OF_ASCII, columns.size());
    }
  }

  private static BitSet knownPointsOf(CharSet set) {
    if (!set.hasProperties()) {
      return set.points();
    }
    Pattern member = Pattern.compile(CharSetWriter.write(set));
    BitSet ascii = new BitSet();
    for (int c = 0; c < END_OF_ASCII; c++) {
      ascii.set(c, member.matcher(Character.toString(c)).matches());
    }
    return ascii;
  }

  int size() {
    return columns.size() + (hasUndecided ? 1 : 0);
  }

  boolean isUndecided(int column) {
    return column == columns.size();
  }

  /** Returns the column of each range of code points, by its first. */
  Map<Integer, Integer> ranges() {
    return columnsByFirstPoint;
  }

  /** Returns the language of one character of a set. */
  Language one(CharSet set) {
    int index = sets.indexOf(set);
    return new Language.One(
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).get(index))
            .boxed()
            .collect(Collectors.toSet()));
  }
}
