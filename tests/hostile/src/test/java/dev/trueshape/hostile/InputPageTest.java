package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.json;
import static dev.trueshape.hostile.Fixtures.last;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The samples in {@code docs/input.md}. */
class InputPageTest {
  @Validated(className = "SearchValidator")
  record Search(String q, @Default("1") @Min(1) int page, @Default("[]") List<String> tags) {}

  @Test
  void aTree() {
    Validator<Search> validator = SearchValidator.INSTANCE;
    ValidationResult<Search> result = validator.validate(Map.of("q", "tea", "page", 0), "search");
    // search.page: Value must be at least 1
    assertThat(last(result).toString()).isEqualTo("search.page: Value must be at least 1");
  }

  @Test
  void jsonLines() {
    InputStream input =
        new ByteArrayInputStream(json("{'q':'a'}\n\n{}\n{'q':'b'}").getBytes(UTF_8));
    List<Search> valid = new ArrayList<>();
    List<String> log = new ArrayList<>();
    Stream<ValidationResult<Search>> results = SearchValidator.INSTANCE.validateJsonLines(input);
    results.forEach(
        result -> {
          result.toOptional().ifPresent(valid::add);
          result.violations().forEach(v -> log.add(v.params().get("line") + ": " + v.field()));
        });
    assertThat(valid.stream().map(Search::q).toList()).containsExactly("a", "b").inOrder();
    assertThat(log).containsExactly("3: q");
  }

  @Test
  void coercion() {
    Validator<Search> lenient =
        SearchValidator.INSTANCE.with(ValidationOptions.defaults().withCoercion(true));
    Map<String, String[]> query = Map.of("q", new String[] {"tea"}, "page", new String[] {" 2"});
    Search search = lenient.validate(query).orElseThrow(); // Search[q=tea, page=2, tags=[]]
    assertThat(search.toString()).isEqualTo("Search[q=tea, page=2, tags=[]]");
  }

  @Test
  void readyValidators() {
    Validator<List<Search>> batch =
        Validators.listOf(SearchValidator.INSTANCE)
            .refine(searches -> searches.size() <= 2, "Value must hold at most 2 searches");
    Validator<Duration> seconds =
        Validators.int64().convert(Duration.class, Duration::ofSeconds, Duration::toSeconds);
    assertThat(codes(batch.validate(Collections.nCopies(3, Map.of("q", "a"))))).isEqualTo(":check");
    assertThat(seconds.validateJson("90").orElseThrow()).isEqualTo(Duration.ofSeconds(90));
  }
}
