package dev.trueshape.behaviour.properties;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** Makes valid data for the types of {@link Library}, as trees that may be changed. */
final class Documents extends Choices {
  Documents(Random random) {
    super(random);
  }

  Object item(int depth) {
    return switch (random.nextInt(depth < MAX_DEPTH ? 5 : 3)) {
      case 0 ->
          object(
              "type",
              any("book", "volume", null, ABSENT),
              "isbn",
              isbn(),
              "author",
              author(depth),
              any("page_count", "pages"),
              between(1, 900),
              "genre",
              any(genre(), ABSENT),
              "shelf",
              any(shelf(), null, ABSENT));
      case 1 ->
          object(
              "type", "disc", "layers", 1, "minutes", BigDecimal.valueOf(between(0, 400) * 5L, 1));
      case 2 ->
          object(
              "type",
              "disc",
              "layers",
              any(2, 3),
              "ratings",
              ratings(),
              "id",
              any(new UUID(random.nextLong(), random.nextLong()).toString(), null));
      default ->
          object(
              "type",
              "box",
              "items",
              some(0, 3, () -> item(depth + 1)),
              "labels",
              any(array(), array("rare"), array("worn", "new")),
              "price",
              any(money(), null, ABSENT));
    };
  }

  Object author(int depth) {
    return switch (random.nextInt(depth < MAX_DEPTH ? 7 : 5)) {
      case 0 -> text();
      case 1 -> array(text(), text());
      case 2 -> random.nextLong(1, Long.MAX_VALUE);
      case 3 -> object("name", text(), "born", date());
      case 4 -> object("name", any(text(), null, ABSENT));
      default -> object("name", text(), "members", some(1, 3, () -> author(depth + 1)));
    };
  }

  Object query(int depth) {
    return switch (random.nextInt(depth < MAX_DEPTH ? 6 : 3)) {
      case 0 -> object("op", "Is", "arg", author(depth));
      case 1 -> object("op", "All");
      case 2 -> object("op", text(), "arg", object("hint", any(author(depth), ABSENT)));
      case 3 ->
          object(
              "op",
              "Page",
              "arg",
              object(
                  "of", query(depth + 1), "from", between(0, 9) * 50, "size", any(25, 50, ABSENT)));
      default -> object("op", "Both", "arg", array(query(depth + 1), query(depth + 1)));
    };
  }

  Object catalogue() {
    return object(
        "items",
        object(isbn(), item(2), isbn(), any(item(2), ABSENT)),
        "authors",
        object(genre(), some(0, 2, () -> any(author(2), null))),
        "shelves",
        object(String.valueOf(between(-5, 5)), shelf(), "1000", any(shelf(), ABSENT)),
        "notes",
        any(null, money(), item(2)),
        text(),
        text());
  }

  Object member(int depth) {
    boolean child = depth < MAX_DEPTH && random.nextBoolean();
    return object(
        "name", text(),
        "mail", any("a@example.org", null, ABSENT),
        "age", child ? between(6, 17) : any(between(18, 120), ABSENT),
        "loans",
            some(
                0,
                2,
                () ->
                    object(
                        "title",
                        any("emma", "kim"),
                        "from",
                        date(),
                        "days",
                        any(between(1, 59), null, ABSENT),
                        "lost",
                        false)),
        "fines", any(object(text(), money(), text(), money()), ABSENT),
        "cards", some(1, 3, () -> between(1, 99)),
        "guardian", child ? member(depth + 1) : ABSENT);
  }

  private Object shelf() {
    return any(array(between(1, 9), "A"), array(between(1, 9), "BC", any(true, false, null)));
  }

  private Object ratings() {
    List<Object> ratings = some(0, 4, () -> between(0, 5));
    ratings.add(0, genre());
    return ratings;
  }

  private Object genre() {
    return any("sf", "science-fiction", "CRIME", "POETRY");
  }

  private Object text() {
    return any("a", "Zoë", "日本", "q\"t\\", "a\nb", "{[,:]}", "type", "x y");
  }

  private String isbn() {
    return between(100, 999) + "-" + between(10, 99);
  }

  private String date() {
    return LocalDate.ofEpochDay(between(0, 15_000)).toString();
  }

  private BigDecimal money() {
    return BigDecimal.valueOf(between(0, 999), between(0, 2));
  }
}
