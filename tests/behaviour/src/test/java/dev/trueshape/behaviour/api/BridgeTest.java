package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Binder;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.SchemaOracle;
import jakarta.validation.constraints.Min;
import java.io.File;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What a bridge to another library is built from. The manual shows parts of this. */
class BridgeTest {
  @Validated
  record Item(@Min(1) int count) {}

  @Validated
  record Page<T>(List<T> items) {}

  @Validated
  record Tree<T extends Tree<T>>(List<T> children) {}

  /** The smallest of libraries: it knows only files, and writes them as their paths. */
  static final class FileBinder implements Binder {
    @Override
    public Object fromJson(String json, Type type) {
      return new File(Validators.string().validateJson(json).orElseThrow());
    }

    @Override
    public String toJson(Object value) {
      return Validators.string().toJson(((File) value).getPath());
    }

    @Override
    public boolean makeAccessible(AccessibleObject member) {
      return member.trySetAccessible();
    }
  }

  static List<Violation> violationsOf(String json, Type type, List<Object> path) {
    if (!Validators.isValidated(type)) {
      return List.of(); // The library reads it as ever.
    }
    ValidationResult<?> result = Validators.forType(type, new FileBinder()).validateJson(json);
    return result.violations().stream().map(violation -> violation.under(path)).toList();
  }

  /** Gives back the text that it got, and writes a text of its own choice. */
  private record Echo(String written) implements Binder {
    @Override
    public Object fromJson(String json, Type type) {
      return type.getTypeName() + " " + json;
    }

    @Override
    public String toJson(Object value) {
      return written;
    }

    @Override
    public boolean makeAccessible(AccessibleObject member) {
      throw new AssertionError("nothing is closed on the class path");
    }
  }

  @Validated
  record Cart(List<Item> items, Thread.State state) {}

  /** Takes items and enums over. An item comes under the key "it", and a constant in lower case. */
  private static class Taking implements Binder {
    @Override
    public boolean reads(Type type) {
      return type == Item.class || type == Thread.State.class;
    }

    @Override
    public Object fromJson(String json, Type type) {
      return type == Item.class
          ? Validators.mapOf(Validators.forType(Item.class))
              .validateJson(json)
              .orElseThrow()
              .get("it")
          : Thread.State.valueOf(
              Validators.string().validateJson(json).orElseThrow().toUpperCase(Locale.ROOT));
    }

    @Override
    public boolean writes(Object value) {
      return reads(value.getClass());
    }

    @Override
    public String toJson(Object value) {
      return "\"taken\"";
    }

    @Override
    public boolean makeAccessible(AccessibleObject member) {
      return member.trySetAccessible();
    }
  }

  private static final Validator<Page<File>> FILES =
      new TypeOf<Page<File>>() {}.validator(new FileBinder());

  @Test
  void aBridgeTakesOverValidatedTypesAndPlainContainersOfThem() {
    assertThat(Validators.isValidated(Page.class)).isTrue();
    assertThat(
            Validators.isValidated(
                new TypeOf<Optional<Map<Long, Set<? extends Item>[]>>>() {}.type))
        .isTrue();
    assertThat(Validators.isValidated(new TypeOf<TreeSet<Item>>() {}.type)).isFalse();
    assertThat(Validators.isValidated(new TypeOf<Map<File, Item>>() {}.type)).isFalse();
    assertThat(Validators.isValidated(new TypeOf<List<String>>() {}.type)).isFalse();
    assertThat(Validators.isValidated(List.class)).isFalse();
  }

  @Test
  void violationsGetTheirPlaceInTheLibrarysDocument() {
    assertThat(codes(violationsOf("{\"count\":0}", Item.class, List.of("items", 2))))
        .isEqualTo("items[2].count:too_small");
    assertThat(violationsOf("0", File.class, List.of())).isEmpty();
  }

  @Test
  void aPartWithoutAValidatorTravelsThroughTheBinder() {
    Page<File> page = new Page<>(List.of(new File("a")));

    assertThat(FILES.validateJson("{\"items\":[\"a\"]}").orElseThrow()).isEqualTo(page);
    assertThat(FILES.validate(Map.of("items", List.of("a"))).orElseThrow()).isEqualTo(page);
    assertThat(FILES.validate(Map.of("items", page.items())).orElseThrow()).isEqualTo(page);
    assertThat(FILES.toJson(page)).isEqualTo("{\"items\":[\"a\"]}");
    assertThat(new SchemaOracle(FILES).accepts("{\"items\":[null]}")).isFalse();
  }

  @Test
  void theBinderGetsTheTextAsItCameAndOnlyIfThatIsSound() {
    Validator<?> list = new TypeOf<List<TreeSet<File>>>() {}.validator(new Echo(""));

    assertThat(list.validateJson("[[10.50, 1e2]]").orElseThrow())
        .isEqualTo(List.of("java.util.TreeSet<java.io.File> [10.50, 1e2]"));
    assertThat(codes(list.validateJson("[null,{\"a\":1,\"a\":2}]")))
        .isEqualTo("[0]:required, [1].a:duplicate_key");
    assertThat(codes(list.validate(List.of(List.of(new Object()))))).isEqualTo("[0][0]:type");
  }

  @Test
  void whatTheBinderThrowsIsTheCauseOfAViolation() {
    Validator<Page<File>> refusing =
        new TypeOf<Page<File>>() {}.validator(
            new Taking() {
              @Override
              public Object fromJson(String json, Type type) {
                throw new UnsupportedOperationException();
              }
            });
    Violation violation = only(refusing.validateJson("{\"items\":[1]}"));

    assertThat(violation.field() + ":" + violation.code()).isEqualTo("items[0]:check");
    assertThat(violation.cause().orElseThrow()).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void violationsThatTheBinderThrowsKeepTheirCodesAndPaths() {
    Validator<Page<Item>> page = new TypeOf<Page<Item>>() {}.validator(new Taking());

    assertThat(codes(FILES.validateJson("{\"items\":[1]}"))).isEqualTo("items[0]:type");
    assertThat(codes(page.validateJson("{\"items\":[{\"it\":{\"count\":1}},{\"it\":{}}]}")))
        .isEqualTo("items[1].it.count:required");
  }

  @Test
  void aBinderMayAskToReadWhatHasAValidator() {
    Validator<Map<Thread.State, Item>> map =
        new TypeOf<Map<Thread.State, Item>>() {}.validator(new Taking());

    assertThat(map.validateJson("{\"new\":{\"it\":{\"count\":2}}}").orElseThrow())
        .containsExactly(Thread.State.NEW, new Item(2));
  }

  @Test
  void aBinderMayAskToWriteARecordAtAnyDepthOnceItIsChecked() {
    Validator<Object> any = new TypeOf<Object>() {}.validator(new Taking());

    assertThat(
            any.toJson(List.of(new Cart(List.of(new Item(1)), Thread.State.NEW), Thread.State.NEW)))
        .isEqualTo("[{\"items\":[\"taken\"],\"state\":\"NEW\"},\"taken\"]");
    assertThrows(ValidationException.class, () -> any.toJson(new Item(0)));
  }

  @Test
  void anObjectIsCheckedAndWrittenByItsOwnClass() {
    Validator<Object> any = new TypeOf<Object>() {}.validator(new FileBinder());
    Object good =
        new Page<>(
            List.of(
                Optional.of(new Item(1)),
                Map.of("f", new File[] {new File("a")}),
                Thread.State.NEW,
                1.5));
    Object bad = Map.of("page", new Page<>(List.of(new Item(0))));

    assertThat(any.toJson(good))
        .isEqualTo("{\"items\":[{\"count\":1},{\"f\":[\"a\"]},\"NEW\",1.5]}");
    assertThat(codes(any.validate(bad))).isEqualTo("page.items[0].count:too_small");
    assertThrows(ValidationException.class, () -> any.toJson(bad));
  }

  @Test
  void whatTheBinderWritesIsMadeCompactAndMustBeJson() {
    List<Object> value = List.of(new File("a"));

    assertThat(
            new TypeOf<Object>() {}.validator(new Echo("{ \"a b\" : \"\\\" \" }\n")).toJson(value))
        .isEqualTo("[{\"a b\":\"\\\" \"}]");
    assertThrows(
        ValidationException.class,
        () -> new TypeOf<Object>() {}.validator(new Echo("1,2")).toJson(value));
  }

  @Test
  void collectionsAreModifiableAsALibrarysOwnAre() {
    Map<String, Set<List<Item>>> map =
        new TypeOf<Map<String, Set<List<Item>>>>() {}.validator(new FileBinder())
            .validateJson("{\"a\":[[]]}")
            .orElseThrow();

    map.get("a").iterator().next().add(new Item(1));
    map.get("a").clear();
    map.put("b", Set.of());
    assertThat(map).containsExactly("a", Set.of(), "b", Set.of());
  }

  @Test
  void aRawTypeHasTheBoundsOfItsVariablesEvenIfTheyNeverEnd() {
    assertThat(
            Validators.forType(Page.class, new FileBinder())
                .validateJson("{\"items\":[1]}")
                .orElseThrow())
        .isEqualTo(new Page<>(List.of(1)));
    assertThat(
            codes(
                Validators.forType(Tree.class, new FileBinder())
                    .validateJson("{\"children\":[{}]}")))
        .isEqualTo("children[0].children:required");
  }
}
