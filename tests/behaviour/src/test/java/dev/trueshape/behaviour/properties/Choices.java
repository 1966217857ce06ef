package dev.trueshape.behaviour.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The seeded choices that documents are made of. */
abstract class Choices {
  /** Stands for a key that is left out. */
  static final Object ABSENT = new Object();

  static final int MAX_DEPTH = 3;

  final Random random;

  Choices(Random random) {
    this.random = random;
  }

  final int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  final Object any(Object... choices) {
    return choices[random.nextInt(choices.length)];
  }

  final List<Object> some(int least, int most, Supplier<Object> item) {
    return array(Stream.generate(item).limit(between(least, most)).toArray());
  }

  static List<Object> array(Object... items) {
    return new ArrayList<>(Arrays.asList(items));
  }

  static Map<Object, Object> object(Object... keysAndValues) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (keysAndValues[i + 1] != ABSENT) {
        object.put(keysAndValues[i], keysAndValues[i + 1]);
      }
    }
    return object;
  }
}
