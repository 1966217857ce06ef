package dev.trueshape.hostile.fuzz;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.common.collect.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/**
 * Changes to bytes mostly break the syntax. These changes keep it: they move, repeat, drop and swap
 * the members of the corpus's documents, and give the result to the fuzz target.
 */
class GraftingTest {
  private static final int DOCUMENTS = Integer.getInteger("trueshape.grafts", 2_000);

  private final Random random = new Random(6);

  @Test
  void wellFormedDocumentsGetOneAnswer() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (Path file : CorpusTest.corpus()) {
      byte[] seed = Files.readAllBytes(file);
      Reference read = new Reference(seed);
      if (read.wellFormed && !read.pastLimit) {
        seeds.add(seed);
      }
    }
    int valid = 0;
    for (int i = 0; i < DOCUMENTS; i++) {
      byte[] seed = pick(seeds);
      Object tree = new Reference(seed).tree;
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        graft(tree, new Reference(random.nextBoolean() ? seed : pick(seeds)).tree);
      }
      String json = JsonMapper.shared().writeValueAsString(tree); // Repeated keys and all.
      assertDoesNotThrow(() -> JsonFuzzer.fuzzerTestOneInput(json.getBytes(UTF_8)), json);
      valid += SampleValidator.INSTANCE.validateJson(json).ok() ? 1 : 0;
    }
    assertThat(valid).isIn(Range.closed(DOCUMENTS / 10, DOCUMENTS * 9 / 10));
  }

  @SuppressWarnings("unchecked") // The reference reads every array as a list of objects.
  private void graft(Object tree, Object donor) {
    List<Object> donated = new ArrayList<>(Arrays.asList(null, "", " ", "1", 0, -1));
    collect(donor, donated);
    Object graft = pick(donated);
    List<Object> parts = new ArrayList<>();
    collect(tree, parts);
    parts.removeIf(part -> !(part instanceof Map || part instanceof List));
    Object container = pick(parts);
    if (container instanceof Reference.Members object && !object.entries.isEmpty()) {
      boolean ownKey =
          !(graft instanceof Reference.Members other)
              || other.entries.isEmpty()
              || random.nextBoolean();
      change(
          object.entries,
          ownKey
              ? new AbstractMap.SimpleEntry<>(pick(object.entries).getKey(), graft)
              : pick(((Reference.Members) graft).entries));
    } else if (container instanceof List<?> items && !items.isEmpty()) {
      change((List<Object>) items, graft);
    }
  }

  private <T> void change(List<T> members, T graft) {
    int at = random.nextInt(members.size());
    switch (random.nextInt(5)) {
      case 0 -> members.remove(at);
      case 1 -> members.set(at, graft);
      case 2 -> members.add(at, graft);
      case 3 -> members.add(members.get(at));
      default -> Collections.shuffle(members, random);
    }
  }

  private static void collect(Object value, List<Object> parts) {
    parts.add(value);
    if (value instanceof Map<?, ?> map) {
      map.values().forEach(member -> collect(member, parts));
    } else if (value instanceof List<?> items) {
      items.forEach(item -> collect(item, parts));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
