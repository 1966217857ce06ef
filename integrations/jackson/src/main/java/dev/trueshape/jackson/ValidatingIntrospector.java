package dev.trueshape.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.JacksonTypes;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;

/** Overrules the annotations by which Jackson would keep a value from its validator. */
final class ValidatingIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  private final transient ValidationOptions options;

  /** Holds the setting, whose factory methods differ from one Jackson release to the next. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  private interface Untyped {}

  ValidatingIntrospector(ValidationOptions options) {
    this.options = options;
  }

  /** Jackson would take a union's tag away before the validator sees it, and write it twice. */
  @Override
  public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
      MapperConfig<?> config, Annotated annotated) {
    return annotated instanceof AnnotatedClass
            && JacksonTypes.isValidatedWithTypeInfo(annotated.getRawType())
        ? JsonTypeInfo.Value.from(Untyped.class.getAnnotation(JsonTypeInfo.class))
        : null;
  }

  @Override
  public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
    return CheckingDeserializer.inPlaceOfAnnotation(annotated, options);
  }
}
