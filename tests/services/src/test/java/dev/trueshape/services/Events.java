package dev.trueshape.services;

import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A controller whose body and query have the shapes of protocols. */
@RestController
class Events {
  static final String VALID =
      """
      {"id": "7", "at": 1700000000, "type": "paid", "data": {"cents": 5}, "page": 2, "state": "in-progress", "level": 1,
       "where": {"all": [{"term": {"field": "a"}}, "none", {"slice": {"page": 1, "term": {"field": "b"}}}]},
       "to": "a", "calls": [{"id": 1, "method": "a"}, {"method": "b"}], "note": null}""";

  @Validated
  record Envelope(
      @Schema(description = "Unique among events") @As(WireFormat.TEXT) @Positive long id,
      @As(WireFormat.EPOCH_SECONDS) Instant at) {}

  @Validated(nullIsAbsent = true)
  record Paging(@Min(1) int page, @Default("20") int size) {}

  @Tag(key = "type", content = "data")
  sealed interface Payload {
    @Tag("paid")
    record Paid(@Positive int cents) implements Payload {}

    @Tag("closed")
    record Closed() implements Payload {}
  }

  @Tag(wrapped = true)
  sealed interface Where {
    @Tag("term")
    record Term(@NotBlank String field) implements Where {}

    @Tag("all")
    @Brand
    record All(List<Where> all) implements Where {}

    @Tag("slice")
    record Paged(@Flatten Paging paging, @Flatten Where where) implements Where {}

    @Tag("none")
    record None() implements Where {}
  }

  @Untagged
  sealed interface Call {
    record Request(int id, String method) implements Call {}

    record Notification(String method) implements Call {}
  }

  @Validated(naming = Naming.KEBAB_CASE)
  enum State {
    IN_PROGRESS,
    @Key(fallback = true)
    UNKNOWN
  }

  enum Level {
    @Key(number = 1)
    LOW,
    @Key(number = 2)
    HIGH
  }

  @Validated(unknownKeys = UnknownKeys.REJECT, nullIsAbsent = true)
  record Event(
      @Flatten Envelope envelope,
      @Flatten Payload payload,
      @Flatten Optional<Paging> paging,
      State state,
      Level level,
      Where where,
      @As(WireFormat.ONE_OR_MANY) List<@NotBlank String> to,
      List<Call> calls,
      @Key(blankIsAbsent = true) @Default("none") String note) {}

  @Tag(key = "by")
  sealed interface Order {
    @Tag("time")
    record ByTime() implements Order {}

    @Tag("distance")
    record ByDistance(@Min(0) int from) implements Order {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Query(
      @Flatten Envelope after,
      @Flatten Optional<Paging> paging,
      Optional<@DatePattern("d/M/yy") LocalDate> day,
      @Default("1") Level level) {}

  @Validated
  record Sorted(@Flatten Order order) {}

  @PostMapping("/events")
  Event publish(@RequestBody Event event) {
    return event;
  }

  @GetMapping("/events")
  String find(Query query) {
    return query.toString();
  }

  @GetMapping("/sorted")
  String sort(Sorted sorted) {
    return sorted.toString();
  }
}
