package dev.trueshape.behaviour.foreign;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.ConvertGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.annotation.JsonNaming;

/**
 * Puts every annotation of Jackson and of Jakarta Validation, with every attribute, in every place
 * where it can stand. Each must change the validator or draw a message, unless {@code
 * without-effect.txt} says why it has nothing to do with the data.
 */
class EveryAnnotationTest {
  /** An annotation in a place, with one attribute beyond those that it needs, or with none. */
  private record Trial(Place place, Class<?> annotation, Map<String, String> attribute) {
    String source() {
      return sourceWith(Spellings.spell(annotation, attribute));
    }

    /** Returns the source without the attribute, or else without the annotation. */
    String control() {
      return sourceWith(attribute.isEmpty() ? "" : Spellings.spell(annotation, Map.of()));
    }

    private String sourceWith(String spelled) {
      return place.source(spelled, typeThatFits(annotation.getSimpleName()));
    }

    Stream<Trial> withEachAttribute() {
      return Spellings.attributeValues(annotation)
          .map(each -> new Trial(place, annotation, Map.ofEntries(each)));
    }

    String name() {
      String given = attribute.entrySet().stream().map(each -> " " + each).collect(joining());
      return place + " " + annotation.getSimpleName() + given.replaceAll("[\\w.]+\\.(?=[A-Z])", "");
    }
  }

  @TempDir Path folder;

  private final Map<String, Probes.Outcome> outcomes = new HashMap<>();

  @Test
  void noneIsPassedOver() throws Exception {
    List<Trial> bare = everyAnnotationInEveryPlace();
    run(bare);
    // Where the annotation itself draws a message, its attributes need none of their own.
    List<Trial> detailed =
        bare.stream()
            .filter(trial -> !isReported(trial))
            .flatMap(Trial::withEachAttribute)
            .toList();
    run(detailed);

    List<String> silent =
        Stream.concat(bare.stream(), detailed.stream())
            .filter(this::isSilent)
            .map(Trial::name)
            .toList();
    List<String> excuses =
        Files.readAllLines(Path.of("src/test/resources/without-effect.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    assertWithMessage("passed over in silence")
        .that(silent.stream().filter(name -> excuses.stream().noneMatch(name::matches)).toList())
        .isEmpty();
    assertWithMessage("listed in vain")
        .that(
            excuses.stream()
                .filter(excuse -> silent.stream().noneMatch(name -> name.matches(excuse)))
                .toList())
        .isEmpty();
  }

  private static List<Trial> everyAnnotationInEveryPlace() throws Exception {
    List<Trial> trials = new ArrayList<>();
    for (Class<?> known :
        List.of(
            JsonIgnore.class, JsonNaming.class, NotNull.class, Valid.class, ConvertGroup.class)) {
      Spellings.beside(known)
          .filter(annotation -> annotation != JacksonAnnotationsInside.class) // A place has it.
          .forEach(
              annotation ->
                  Stream.of(Place.values())
                      .filter(place -> place.allows(annotation))
                      .forEach(place -> trials.add(new Trial(place, annotation, Map.of()))));
    }
    return trials;
  }

  private void run(List<Trial> trials) throws IOException {
    Set<String> sources = new LinkedHashSet<>();
    trials.forEach(trial -> sources.addAll(List.of(trial.source(), trial.control())));
    sources.removeAll(outcomes.keySet());
    outcomes.putAll(Probes.process(sources, Files.createTempDirectory(folder, "probes")));
  }

  private boolean isReported(Trial trial) {
    return outcomes.get(trial.source()).reported();
  }

  private boolean isSilent(Trial trial) {
    return !isReported(trial) && outcomes.get(trial.source()).equals(outcomes.get(trial.control()));
  }

  private static String typeThatFits(String annotation) {
    if (annotation.matches("(Past|Future).*")) {
      return "Instant";
    } else if (annotation.matches("Min|Max|Decimal.*|Digits|Positive.*|Negative.*")) {
      return "Double";
    }
    return annotation.startsWith("Assert") ? "Boolean" : "String";
  }
}
