package dev.trueshape.internal.violation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ViolationLogTest {
  private final ViolationLog log = new ViolationLog(3);

  private void add(String code, int rank) {
    log.add(RawViolation.of(code).at(new Step("key" + rank, rank, 0)));
  }

  private static List<String> codes(List<RawViolation> violations) {
    return violations.stream().map(RawViolation::code).toList();
  }

  @Test
  void violationsSortByRankAndOtherwiseStayInOrder() {
    add("b", 1);
    add("c", 1);
    add("a", 0);

    assertThat(codes(log.sorted())).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void aMarkDividesTheLog() {
    add("early", 0);
    int mark = log.mark();
    assertThat(log.isCleanSince(mark)).isTrue();
    add("late", 1);

    assertThat(log.isCleanSince(mark)).isFalse();
    assertThat(log.hasRanked(mark, 0, 0, 0)).isFalse();
    assertThat(log.hasRanked(mark, 0, 1, 1)).isTrue();
    log.retractSince(mark);
    assertThat(codes(log.sorted())).containsExactly("early");
  }

  @Test
  void whatIsLeftOutIsNotCleanAndYetNeitherShownNorCounted() {
    log.leaveOut(new Step[0]);
    assertThat(log.isCleanSince(0)).isFalse();
    add("a", 0);
    add("b", 1);
    add("c", 2);

    assertThat(codes(log.sorted())).containsExactly("a", "b", "c");
    assertThat(assertThrows(FatalViolation.class, () -> add("d", 3)).violation.params())
        .containsEntry("option", "maxViolations");
  }

  @Test
  void aFatalViolationComesLastAndWrongSyntaxAlone() {
    add("a", 0);

    assertThat(codes(log.sortedBefore(RawViolation.of("limit"))))
        .containsExactly("a", "limit")
        .inOrder();
    assertThat(codes(log.sortedBefore(RawViolation.of("malformed_json"))))
        .containsExactly("malformed_json");
  }
}
