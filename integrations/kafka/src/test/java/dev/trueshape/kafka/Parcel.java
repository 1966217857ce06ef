package dev.trueshape.kafka;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Map;

@Validated
record Parcel(@NotBlank String to, @Positive int grams) {
  @Validated
  record Id(@Positive long depot, @Positive long number) {}

  @Validated
  record Tally(Map<String, @Positive Integer> counts) {}

  @Validated
  record Locker(int number, @Key(write = false) String code) {}

  @Validated
  record Batch<T>(List<T> items) {}
}
