package dev.trueshape.internal.context;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.source.TreeSource;
import dev.trueshape.internal.violation.Step;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathTest {
  private static final Limits LIMITS = new Limits(new Options());
  private static final Source SOURCE = new TreeSource(null, LIMITS);

  private static List<Object> names(Frame last, Step member) {
    return Arrays.stream(Path.through(last, member, SOURCE)).map(step -> step.name).toList();
  }

  @Test
  void eachContainerThatIsOnAMemberGivesAStep() {
    Frame map = Frame.within(null, Frame.MAP, 0, LIMITS);
    map.position = 0;
    map.setKey("rows", 0);
    Frame array = Frame.within(map, Frame.ARRAY, 0, LIMITS);
    assertThat(names(array, null)).containsExactly("rows");
    array.position = 2;

    assertThat(names(array, new Step("id", 0, 0))).containsExactly("rows", 2, "id").inOrder();
    assertThat(names(null, null)).isEmpty();
  }

  @Test
  void aFrameIsReusedAndKeepsNothingOfItsLastContainer() {
    Frame root = Frame.within(null, Frame.ARRAY, 0, LIMITS);
    Frame first = Frame.within(root, Frame.RECORD, 0, LIMITS);
    first.position = 5;
    first.see(3);
    first.see(70);
    assertThat(first.isFirstReport("key")).isTrue();
    assertThat(first.isFirstReport("key")).isFalse();
    Frame second = Frame.within(root, Frame.ARRAY, 0, LIMITS);

    assertThat(second).isSameInstanceAs(first);
    assertThat(second.size()).isEqualTo(0);
    assertThat(second.hasSeen(3) || second.hasSeen(70)).isFalse();
    assertThat(second.isFirstReport("key")).isTrue();
  }
}
