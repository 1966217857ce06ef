package dev.trueshape.kafka;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Validated;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the manual says of old and new types on one topic. */
class ChangingTypesTest {
  @Tag(key = "type")
  sealed interface Old {
    @Tag("sent")
    record Sent(Old.Speed speed) implements Old {}

    enum Speed {
      SLOW
    }
  }

  @Tag(key = "type")
  sealed interface New {
    @Tag("sent")
    record Sent(New.Speed speed, @Default("1") int parcels) implements New {}

    @Tag("lost")
    record Lost() implements New {}

    enum Speed {
      SLOW,
      FAST
    }
  }

  @Validated
  record Demanding(Old.Speed speed, int parcels) {}

  private static final Old OLD = new Old.Sent(Old.Speed.SLOW);

  @Test
  void aComponentWithADefaultTravelsBothWays() {
    assertThat(pass(OLD, Old.class, New.class).orElseThrow())
        .isEqualTo(new New.Sent(New.Speed.SLOW, 1));
    assertThat(pass(new New.Sent(New.Speed.SLOW, 3), New.class, Old.class).orElseThrow())
        .isEqualTo(OLD);
  }

  @Test
  void aRequiredComponentIsMissingFromOldRecords() {
    assertThat(codesOf(pass(OLD, Old.class, Demanding.class))).containsExactly("required");
  }

  @Test
  void aNewVariantOrConstantIsRefusedByAnOldConsumer() {
    assertThat(codesOf(pass(new New.Lost(), New.class, Old.class))).containsExactly("unknown_tag");
    assertThat(codesOf(pass(new New.Sent(New.Speed.FAST, 1), New.class, Old.class)))
        .containsExactly("not_allowed");
  }

  private static <A, B> ValidationResult<B> pass(A value, Class<A> produced, Class<B> consumed) {
    Validator<A> producer = Validators.forType(produced);
    Validator<B> consumer = Validators.forType(consumed);
    return new TrueshapeResultDeserializer<>(consumer)
        .deserialize("t", new TrueshapeSerializer<>(producer).serialize("t", value));
  }

  private static List<String> codesOf(ValidationResult<?> result) {
    return result.violations().stream().map(Violation::code).toList();
  }
}
