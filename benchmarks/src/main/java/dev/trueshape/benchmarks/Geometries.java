package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.model.Geometry;
import dev.trueshape.benchmarks.model.Geometry.Position;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Thirty geometries with 510 positions in all, whose numbers have 15 to 17 digits. */
final class Geometries {
  private final Random random = new Random(1);
  private final List<Geometry> values = new ArrayList<>();
  private final List<String> coordinates = new ArrayList<>();

  Geometries() {
    for (int i = 0; i < 10; i++) {
      StringJoiner point = new StringJoiner("");
      add(new Geometry.Point(position(point)), point);
      StringJoiner path = array();
      add(new Geometry.LineString(positions(20, path)), path);
      StringJoiner ring = new StringJoiner(",", "[[", "]]");
      add(new Geometry.Polygon(List.of(positions(30, ring))), ring);
    }
  }

  /** Returns what the text stands for, going by {@link Double#parseDouble}. */
  List<Geometry> values() {
    return values;
  }

  String text(boolean tagFirst) {
    StringJoiner all = array();
    for (int i = 0; i < values.size(); i++) {
      String tag = "\"type\":\"" + values.get(i).getClass().getSimpleName() + "\"";
      String data = "\"coordinates\":" + coordinates.get(i);
      all.add("{" + (tagFirst ? tag + "," + data : data + "," + tag) + "}");
    }
    return all.toString();
  }

  private void add(Geometry value, StringJoiner text) {
    values.add(value);
    coordinates.add(text.toString());
  }

  private List<Position> positions(int count, StringJoiner text) {
    return Stream.generate(() -> position(text)).limit(count).toList();
  }

  private Position position(StringJoiner text) {
    String longitude = degrees(180);
    String latitude = degrees(90);
    text.add("[" + longitude + "," + latitude + "]");
    return new Position(Double.parseDouble(longitude), Double.parseDouble(latitude));
  }

  private String degrees(int limit) {
    BigDecimal exact = new BigDecimal(random.nextDouble(-limit, limit));
    return exact.round(new MathContext(random.nextInt(15, 18))).toPlainString();
  }

  private static StringJoiner array() {
    return new StringJoiner(",", "[", "]");
  }
}
