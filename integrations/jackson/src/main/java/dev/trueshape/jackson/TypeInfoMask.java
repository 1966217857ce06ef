package dev.trueshape.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;

/**
 * Hides a {@code @JsonTypeInfo} that is left on a validated union. Jackson would otherwise take the
 * tag away before the validator sees it, and write it a second time.
 */
final class TypeInfoMask extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  /** Holds the setting, whose factory methods differ from one Jackson release to the next. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  private interface Untyped {}

  @Override
  public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
      MapperConfig<?> config, Annotated annotated) {
    return annotated instanceof AnnotatedClass && hasTypeInfo(annotated.getRawType())
        ? JsonTypeInfo.Value.from(Untyped.class.getAnnotation(JsonTypeInfo.class))
        : null;
  }

  private static boolean hasTypeInfo(Class<?> type) {
    return JacksonTypes.isValidatedClass(type)
        && (type.isAnnotationPresent(JsonTypeInfo.class)
            || Arrays.stream(type.getInterfaces()).anyMatch(TypeInfoMask::hasTypeInfo));
  }
}
