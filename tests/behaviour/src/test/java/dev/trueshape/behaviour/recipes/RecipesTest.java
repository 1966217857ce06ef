package dev.trueshape.behaviour.recipes;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.Validator;
import dev.trueshape.behaviour.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the data on the page of recipes: each has a good input, a bad one, and its violations. */
class RecipesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?:json|text)\\n(.*?)\\n```$");

  private static final Map<String, Validator<?>> BY_HEADING =
      Map.of(
          "An event envelope", Recipes_EventValidator.INSTANCE,
          "JSON-RPC", Recipes_MessageValidator.INSTANCE,
          "A query whose keys name its kinds", Recipes_FilterValidator.INSTANCE,
          "A PATCH", Recipes_ProfileUpdateValidator.INSTANCE,
          "A page of results", Recipes.BOOKS,
          "An enum that may grow", Recipes_ParcelValidator.INSTANCE,
          "An id beyond 2^53", Recipes_PostValidator.INSTANCE,
          "A password that is never sent back", Recipes_AccountValidator.INSTANCE,
          "A line that repeats another", Recipes_BasketValidator.INSTANCE);

  record Recipe(String heading, List<String> blocks) {
    @Override
    public String toString() {
      return heading;
    }
  }

  static List<Recipe> recipes() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("trueshape.root"), "docs/recipes.md"));
    return Stream.of(page.split("(?m)^## "))
        .skip(1)
        .map(
            text ->
                new Recipe(
                    text.lines().findFirst().orElseThrow(),
                    BLOCK.matcher(text).results().map(block -> block.group(1)).toList()))
        .toList();
  }

  @Test
  void thePageHasEveryRecipe() throws IOException {
    assertThat(recipes().stream().map(Recipe::heading).toList())
        .containsExactlyElementsIn(BY_HEADING.keySet());
  }

  /** Where a recipe has four blocks, the second is what its good input is written back as. */
  @ParameterizedTest
  @MethodSource("recipes")
  void itsDataGivesWhatThePageSays(Recipe recipe) {
    Validator<?> validator = BY_HEADING.get(recipe.heading);
    List<String> blocks = recipe.blocks;
    assertThat(Json.tree(rewritten(validator, blocks.get(0))))
        .isEqualTo(Json.tree(blocks.get(blocks.size() - 3)));
    assertThat(validator.validateJson(blocks.get(blocks.size() - 2)).toString())
        .isEqualTo(blocks.get(blocks.size() - 1));
  }

  private static <T> String rewritten(Validator<T> validator, String json) {
    return validator.toJson(validator.validateJson(json).orElseThrow());
  }
}
