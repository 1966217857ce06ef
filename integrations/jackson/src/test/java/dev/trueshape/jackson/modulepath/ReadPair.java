package dev.trueshape.jackson.modulepath;

import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.TrueshapeModule;
import dev.trueshape.jackson.ViolationException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;

/** Reads a document with a mapper of the class named, and prints the value or the violations. */
final class ReadPair {
  private ReadPair() {}

  @Validated
  record Pair(String a, String b) {}

  public static void main(String[] args) throws Exception {
    var builder = (MapperBuilder<?, ?>) Class.forName(args[0]).getMethod("builder").invoke(null);
    ObjectMapper mapper = builder.addModule(new TrueshapeModule()).build();
    try {
      System.out.print(mapper.readValue(System.in, Pair.class));
    } catch (ViolationException e) {
      System.out.print(e.violations());
    }
  }
}
