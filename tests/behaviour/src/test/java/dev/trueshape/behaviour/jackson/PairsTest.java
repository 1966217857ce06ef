package dev.trueshape.behaviour.jackson;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.trueshape.behaviour.support.AsJackson;
import dev.trueshape.behaviour.support.Compilation;
import dev.trueshape.behaviour.support.SchemaOracle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every annotation that {@code jackson = true} honours, alone and in pairs. Jackson and the
 * validator write the same seeded values, and read what Jackson wrote.
 */
class PairsTest {
  private static final String SETTINGS = "@Validated(jackson = true, nullableByDefault = true) ";
  private static final int INSTANCES = 12;

  @TestFactory
  Stream<DynamicTest> bothReadAndWriteAlike(@TempDir Path folder) throws IOException {
    List<List<Feature>> combinations = combinations(Feature.all());
    String source =
        IntStream.range(0, combinations.size())
            .mapToObj(i -> Feature.source("T" + i, SETTINGS, combinations.get(i)))
            .collect(Collectors.joining());
    Compilation compilation = Compilation.of(folder, Feature.SHARED.formatted(SETTINGS) + source);
    assertThat(compilation.errors()).isEmpty();
    ClassLoader classes = compilation.classes();
    return IntStream.range(0, combinations.size())
        .mapToObj(
            i ->
                dynamicTest(
                    combinations.get(i).toString(),
                    () -> compare(classes.loadClass("Table$T" + i), new Random(i))));
  }

  /** The strategies differ only in their names, so two of them stand for all in a pair. */
  private static List<List<Feature>> combinations(List<Feature> all) {
    List<List<Feature>> combinations = new ArrayList<>(all.stream().map(List::of).toList());
    List<Feature> paired =
        all.stream()
            .filter(each -> !each.onRecord().matches(".*\\.(Upper|Lower)\\w+Strategy.*"))
            .toList();
    for (int i = 0; i < paired.size(); i++) {
      for (Feature other : paired.subList(0, i)) {
        if (paired.get(i).goesWith(other) && other.goesWith(paired.get(i))) {
          combinations.add(List.of(other, paired.get(i)));
        }
      }
    }
    return combinations;
  }

  private static <T> void compare(Class<T> type, Random random)
      throws ReflectiveOperationException {
    // Jackson's deduction looks a variant's class up by its name.
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(type.getClassLoader());
    try {
      compareInstances(type, random);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static <T> void compareInstances(Class<T> type, Random random)
      throws ReflectiveOperationException {
    SchemaOracle schema = new SchemaOracle(validatorOf(type));
    for (int i = 0; i < INSTANCES; i++) {
      String json = AsJackson.assertWrites(type, type.cast(new Instances(random).of(type)));
      AsJackson.assertReads(type, json);
      assertWithMessage("the schema's verdict on %s", json).that(schema.accepts(json)).isTrue();
    }
  }
}
