package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.BAD_CAT;
import static dev.trueshape.jackson.Mappers.CAT;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.describe;
import static dev.trueshape.jackson.Mappers.faults;
import static dev.trueshape.jackson.Mappers.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.Model.Cage;
import dev.trueshape.jackson.Model.Done;
import dev.trueshape.jackson.Model.Outcome;
import dev.trueshape.jackson.Model.Page;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.Price;
import dev.trueshape.jackson.Model.Size;
import dev.trueshape.jackson.Model.UserId;
import dev.trueshape.jackson.internal.Dialect;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.InvalidDefinitionException;

class GenericTypesTest {
  private static String page(String items) {
    return "{\"items\":[" + items + "],\"page_number\":1}";
  }

  private static <T> void assertTravels(TypeReference<Page<T>> type, T item, String json)
      throws Exception {
    Page<T> page = new Page<>(List.of(item), 1);
    assertThat(JSON.readValue(page(json), type)).isEqualTo(page);
    assertThat(JSON.writeValueAsString(page)).isEqualTo(page(json));
  }

  @Test
  void validatedArguments() throws Exception {
    assertTravels(new TypeReference<Page<Pet>>() {}, TOM, CAT);
    assertTravels(new TypeReference<Page<Page<Pet>>>() {}, new Page<>(List.of(TOM), 1), page(CAT));
    assertTravels(new TypeReference<Page<Set<UserId>>>() {}, Set.of(new UserId(2)), "[2]");
    assertTravels(
        new TypeReference<Page<Map<UserId, Pet>>>() {},
        Map.of(new UserId(2), TOM),
        "{\"2\":" + CAT + "}");
    assertTravels(
        new TypeReference<Page<Outcome<UserId>>>() {},
        new Done<>(new UserId(2)),
        "{\"t\":\"Done\",\"c\":{\"value\":2}}");
  }

  @Test
  void scalarArguments() throws Exception {
    assertTravels(new TypeReference<Page<String>>() {}, "a", "\"a\"");
    assertTravels(new TypeReference<Page<Character>>() {}, 'a', "\"a\"");
    assertTravels(new TypeReference<Page<Short>>() {}, (short) 1, "1");
    assertTravels(new TypeReference<Page<Float>>() {}, 0.1f, "0.1");
    assertTravels(new TypeReference<Page<BigDecimal>>() {}, new BigDecimal("1.10"), "1.10");
    assertTravels(new TypeReference<Page<Size>>() {}, Size.SMALL, "\"s\"");
    assertTravels(new TypeReference<Page<Optional<Size>>>() {}, Optional.empty(), "null");
    assertTravels(
        new TypeReference<Page<LocalDate>>() {}, LocalDate.of(2030, 1, 31), "\"2030-01-31\"");
  }

  @Test
  void argumentsAreAsStrictAsComponents() throws Exception {
    assertThat(faults(() -> JSON.readValue(page("\"1\",1.5"), new TypeReference<Page<Long>>() {})))
        .containsExactly("/items/0 type", "/items/1 type");
    assertThat(faults(() -> JSON.readValue(page("\"x\""), new TypeReference<Page<UUID>>() {})))
        .containsExactly("/items/0 format");
    String json = "{\"items\":[" + BAD_CAT + "],\"page_number\":0}";
    assertThat(faults(() -> JSON.readValue(json, new TypeReference<Page<Pet>>() {})))
        .containsExactly("/items/0/name blank", "/items/0/age too_small", "/page_number too_small")
        .inOrder();
  }

  @Test
  void plainBeanAsArgumentIsLeftToJackson() throws Exception {
    TypeReference<Page<Price>> type = new TypeReference<>() {};
    String exact = "0.12345678901234567890123";
    assertTravels(type, new Price(new BigDecimal(exact)), "{\"amount\":" + exact + "}");

    assertTravels(type, new Price(new BigDecimal("10.50")), "{\"amount\":10.50}");

    List<Violation> violations =
        violations(() -> JSON.readValue(page("{\"amount\":\"secret\"},null"), type));
    assertThat(describe(violations)).containsExactly("/items/0 check", "/items/1 required");
    assertThat(violations.get(0).message()).doesNotContain("secret");
    assertThat(Dialect.unwrap(violations.get(0).cause().orElseThrow()))
        .isInstanceOf(DatabindException.class);
  }

  enum Level {
    @JsonProperty("lo")
    LOW
  }

  @Test
  void enumWithJacksonsNamesIsLeftToJackson() throws Exception {
    assertTravels(new TypeReference<Page<Level>>() {}, Level.LOW, "\"lo\"");
    assertTravels(new TypeReference<Page<List<Level>>>() {}, List.of(Level.LOW), "[\"lo\"]");
  }

  @Test
  void violationsInsideAPlainArgumentKeepTheirPaths() throws Exception {
    String json = page("{\"pet\":" + BAD_CAT + "}");
    assertThat(faults(() -> JSON.readValue(json, new TypeReference<Page<Model.Home>>() {})))
        .containsExactly("/items/0/pet/name blank", "/items/0/pet/age too_small");
  }

  @Test
  void argumentThatJacksonCannotBuildIsNotBlamedOnTheData() throws Exception {
    assertThrows(
        InvalidDefinitionException.class,
        () -> JSON.readValue(page("{}"), new TypeReference<Page<Runnable>>() {}));
  }

  @Test
  void rawTypeTakesAnythingWithinItsBound() throws Exception {
    Page<?> page = JSON.readValue(page("{\"a\":1}"), Page.class);
    assertThat(page.items()).containsExactly(Map.of("a", 1));
    Cage<?> cage = JSON.readValue("{\"pet\":" + CAT + "}", Cage.class);
    assertThat(cage.pet()).isEqualTo(TOM);
  }

  @Validated
  record Sorted<T extends Comparable<T>>(
      @jakarta.validation.constraints.Size(min = 2) List<T> items) {
    Sorted {
      items = items.stream().sorted().distinct().toList();
    }
  }

  @Test
  void aRecordThatChangesItsArgumentsIsCheckedOnceMore() throws Exception {
    TypeReference<Sorted<Short>> type = new TypeReference<>() {};

    assertThat(JSON.readValue("{\"items\":[2,1]}", type).items())
        .containsExactly((short) 1, (short) 2)
        .inOrder();
    assertThat(Mappers.faults(() -> JSON.readValue("{\"items\":[1,1]}", type)))
        .containsExactly("/items too_short");
  }

  @Test
  void aSmallDecimalKeepsItsPlainDigits() throws Exception {
    Page<BigDecimal> page = new Page<>(List.of(new BigDecimal("0.00000012")), 1);

    assertThat(JSON.writeValueAsString(page)).isEqualTo(page("0.00000012"));
    assertThat(
            Mappers.CBOR.readValue(
                Mappers.CBOR.writeValueAsBytes(page), new TypeReference<Page<BigDecimal>>() {}))
        .isEqualTo(page);
  }
}
