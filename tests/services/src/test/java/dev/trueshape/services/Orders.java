package dev.trueshape.services;

import dev.trueshape.Patch;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.services.Model.Account;
import dev.trueshape.services.Model.Pet;
import dev.trueshape.services.Model.Reply;
import dev.trueshape.services.Model.Slug;
import dev.trueshape.services.Model.Sort;
import dev.trueshape.services.Model.UserId;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An endpoint whose body has a little of every shape, and nothing that is beyond a schema. */
@RestController
class Orders {
  static final String VALID =
      """
      {"id": 7, "status": "new", "placed_by": {"name": "ann", "password": "x"},
       "lines": [{"sku": "tea", "count": 2, "price": 1.5}, {"sku": "cup", "qty": 1, "price": 0.25}],
       "pets": {"data": [{"type": "cat", "name": "Tom", "age": 3}, {"type": "dog", "name": "Rex", "lastSeen": [1, 2]}]},
       "outcome": {"t": "Failed", "c": {"reason": "late"}}, "contact": "ann", "other_contact": {"phone": 5},
       "labels": {"a": 1}, "route": [3, "a", "b"], "note": "hi", "owner": 2, "sort": "old", "any": [true],
       "next": {"sku": "pot", "count": 1, "price": 9, "part": {"sku": "lid", "count": 1, "price": 1}}}""";

  @PostMapping("/orders")
  Order place(@RequestBody Order order) {
    return order;
  }

  @Schema(name = "Purchase", description = "What a customer has ordered.")
  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  record Order(
      @Schema(description = "The customer", example = "42") UserId id,
      Sort status,
      Account placedBy,
      @Size(min = 1, max = 3) List<Line> lines,
      Reply<List<Pet>> pets,
      Outcome<Slug> outcome,
      Contact contact,
      Optional<Contact> otherContact,
      Map<String, @Min(0) Long> labels,
      Route route,
      @Schema(example = "123") Patch<@Size(max = 5) String> note,
      @Nullable UserId owner,
      Optional<Sort> sort,
      Optional<Object> any,
      Optional<Line> next,
      @Key(read = false) @Nullable Instant placedAt) {}

  @Validated
  record Line(
      Slug sku,
      @Key(aliases = "qty") @Min(1) short count,
      @Positive BigDecimal price,
      Optional<Line> part) {}

  @Tuple
  record Route(UserId driver, Slug from, Optional<Slug> to) {}

  @Tag(key = "t", content = "c")
  sealed interface Outcome<T> {}

  record Shipped<T>() implements Outcome<T> {}

  record Failed<T>(T reason) implements Outcome<T> {}

  @Untagged
  sealed interface Contact {}

  @Brand
  record Handle(@Size(min = 2) String value) implements Contact {}

  record Phone(int phone) implements Contact {}

  record Fax(int fax) implements Contact {}
}
