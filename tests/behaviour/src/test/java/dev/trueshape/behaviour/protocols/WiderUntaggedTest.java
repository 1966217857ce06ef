package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Untagged unions that no key or kind of value of a variant's own tells apart. */
class WiderUntaggedTest {
  @Untagged
  sealed interface Message {
    record Request(long id, @Key(aliases = "m") String method) implements Message {}

    record Notification(@Key(aliases = "m") String method, Optional<Integer> params)
        implements Message {}

    record Success(long id, Object result) implements Message {}

    record Failure(long id, String error) implements Message {}
  }

  @Test
  void theVariantWhoseRequiredKeysIncludeTheOthersIsChosen() {
    cases(Message.class)
        .rows(
            """
            {"id":1,"method":"a"} => = Request[id=1, method=a]
            {"id":1,"m":"a"} => = Request[id=1, method=a]
            {"m":"a","params":1} => = Notification[method=a, params=Optional[1]]
            {"id":null,"method":"a"} => id:required
            {"id":1,"result":null} => = Success[id=1, result=null]
            {"result":1} => id:required
            {"result":1,"method":"a"} => id:required
            {"id":1} => :no_match
            {} => :no_match
            {"id":1,"result":1,"error":"e"} => :no_match""");
  }

  @Untagged
  sealed interface Extent {
    record None() implements Extent {}

    record Wide(int width, @Rest Map<String, Integer> more) implements Extent {}

    record High(int height, OptionalInt depth) implements Extent {}

    record Deep(int depth, OptionalInt width) implements Extent {}

    record Flat(int width, int height) implements Extent {}
  }

  @Test
  void dataThatFitsTwoOfWhichNeitherIncludesTheOtherIsNoMatch() {
    cases(Extent.class)
        .rows(
            """
            {"x":1} => = None[]
            {"width":1} => = Wide[width=1, more={}]
            {"width":1,"height":2} => = Flat[width=1, height=2]
            {"width":1,"height":"2"} => height:type
            {"height":1,"depth":2} => :no_match
            {"width":1,"height":1,"depth":2} => :no_match""");
  }

  @Test
  void aValueThatWouldBeReadAsAnotherVariantIsNotWritten() {
    assertThat(refusal(Extent.class, new Extent.Wide(1, Map.of("height", 2))))
        .isEqualTo(":no_match");
    assertThat(refusal(Rank.class, new Rank.Other("RED"))).isEqualTo(":no_match");
  }

  private static <T> String refusal(Class<T> type, T value) {
    return codes(
        assertThrows(ValidationException.class, () -> validatorOf(type).toJson(value))
            .violations());
  }

  enum Suit {
    @Key(value = "hearts", aliases = "h")
    HEARTS,
    @Key(fallback = true)
    BLANK
  }

  enum Joker {
    RED
  }

  @Untagged
  sealed interface Rank {
    @Brand
    record Known(Suit suit) implements Rank {}

    @Brand
    record Wild(Joker joker) implements Rank {}

    @Brand
    record Other(@Size(max = 5) String text) implements Rank {}

    @Brand
    record Pips(int count) implements Rank {}
  }

  @Test
  void aKnownNameIsItsEnumAndAnyOtherKeepsItsText() {
    cases(Rank.class)
        .rows(
            """
            "hearts" => = Known[suit=HEARTS]
            "h" => = Known[suit=HEARTS]
            "RED" => = Wild[joker=RED]
            "stars" => = Other[text=stars]
            "HEARTS" => :too_long
            3 => = Pips[count=3]
            true => :no_match""")
        .tree(Suit.HEARTS, "= Known[suit=HEARTS]");
  }

  @Untagged
  sealed interface Card {
    @Brand
    record Plain(Suit suit) implements Card {}

    @Brand
    record Wild(Joker joker) implements Card {}
  }

  @Test
  void withoutAVariantForOtherTextTheNamesAreListed() {
    cases(Card.class).rows("\"stars\" => :no_match");
    assertThat(only(validatorOf(Card.class).validate("stars")).params().get("allowed"))
        .isEqualTo(List.of("hearts", "BLANK", "h", "RED"));
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  sealed interface Update {
    @Tag("ping")
    record Ping() implements Update {}

    @Tag({"message", "post"})
    @Untagged
    sealed interface Post extends Update {}

    record Text(@NotBlank String text) implements Post {}

    record Photo(String type, URI photo, Optional<String> caption) implements Post {}

    @Tag(key = "media")
    sealed interface Media extends Post {}

    @Tag("voice")
    record Voice(int seconds) implements Media {}
  }

  @Test
  void firstTheTagChoosesAndThenTheKeys() {
    cases(Update.class)
        .rows(
            """
            {"type":"ping"} => = Ping[]
            {"text":"a","type":"message"} => = Text[text=a]
            {"photo":"p","type":"post"} => = Photo[type=post, photo=p, caption=Optional.empty]
            {"media":"voice","seconds":1,"type":"post"} => = Voice[seconds=1]
            {"text":"","type":"message"} => text:blank
            {"type":"message"} => :no_match
            {"type":"message","text":"a","photo":"p"} => :no_match
            {"text":"a"} => type:missing_tag
            {"type":"ping","text":"a"} => text:unknown_key""")
        .writes(new Update.Voice(1), "{\"type\":\"message\",\"media\":\"voice\",\"seconds\":1}");
    cases(Update.Text.class).rows("{\"text\":\"a\",\"type\":\"ping\"} => type:unknown_tag");
  }

  @Test
  void aRepeatedTagGetsOneAnswerInEitherOrder() {
    cases(Update.class)
        .rows(
            """
        {"type":"ping","type":"message"} => type:duplicate_key
        {"type":"message","type":"ping"} => type:duplicate_key""");
  }
}
