package dev.trueshape.jackson2;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson2.internal.JacksonTypes;
import org.jspecify.annotations.Nullable;

/** Overrules the annotations by which Jackson would keep a value from its validator. */
final class ValidatingIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  private final transient ValidationOptions options;

  ValidatingIntrospector(ValidationOptions options) {
    this.options = options;
  }

  /** Jackson would take a union's tag away before the validator sees it, and write it twice. */
  @Override
  public @Nullable TypeResolverBuilder<?> findTypeResolver(
      MapperConfig<?> config, AnnotatedClass annotated, JavaType base) {
    return JacksonTypes.isValidatedWithTypeInfo(annotated.getRawType())
        ? StdTypeResolverBuilder.noTypeInfoBuilder()
        : null;
  }

  @Override
  public @Nullable Object findDeserializer(Annotated annotated) {
    return CheckingDeserializer.inPlaceOfAnnotation(annotated, options);
  }
}
