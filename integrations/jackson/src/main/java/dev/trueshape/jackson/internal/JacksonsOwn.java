package dev.trueshape.jackson.internal;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.cfg.MapperConfig;

/** Tells what belongs to Jackson. */
public final class JacksonsOwn {
  private static final ClassValue<Spelling> SPELLINGS =
      new ClassValue<>() {
        @Override
        protected Spelling computeValue(Class<?> type) {
          return spellingOf(type);
        }
      };

  /** Whose annotations an enum has. */
  private enum Spelling {
    NOBODYS,
    OURS,
    JACKSONS
  }

  private JacksonsOwn() {}

  /** Returns whether a class comes with Jackson, of either version, and so is not the user's. */
  public static boolean isPartOfJackson(Class<?> type) {
    return type.getName().startsWith("tools.jackson.")
        || type.getName().startsWith("com.fasterxml.jackson.");
  }

  /**
   * Returns whether Jackson is to read or write an enum that is a type argument.
   *
   * @param handler the mapper's serializer or deserializer of it
   */
  public static boolean isJacksonsEnum(Class<?> type, MapperConfig<?> config, Object handler) {
    Spelling spelling = SPELLINGS.get(type);
    return spelling != Spelling.OURS
        && (spelling == Spelling.JACKSONS
            || config.findMixInClassFor(type) != null
            || !isPartOfJackson(handler.getClass()));
  }

  private static Spelling spellingOf(Class<?> type) {
    List<Annotation> annotations =
        Stream.<AnnotatedElement[]>of(
                new Class<?>[] {type},
                type.getDeclaredFields(),
                type.getDeclaredMethods(),
                type.getMethods())
            .flatMap(Arrays::stream)
            .flatMap(element -> Arrays.stream(element.getAnnotations()))
            .toList();
    if (annotations.stream().anyMatch(each -> each instanceof Key || each instanceof Validated)) {
      return Spelling.OURS;
    }
    return annotations.stream().anyMatch(each -> isPartOfJackson(each.annotationType()))
        ? Spelling.JACKSONS
        : Spelling.NOBODYS;
  }
}
