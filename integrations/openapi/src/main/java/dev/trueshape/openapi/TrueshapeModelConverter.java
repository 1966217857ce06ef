package dev.trueshape.openapi;

import com.fasterxml.jackson.databind.JavaType;
import dev.trueshape.Validators;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.jackson.ModelResolver;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Has swagger-core, and so springdoc, describe each validated type by its validator's own schema,
 * in OpenAPI 3.1 or 3.0. swagger-core finds it as a service, so it needs no set-up.
 */
public final class TrueshapeModelConverter implements ModelConverter {
  private final SchemaNames names = new SchemaNames();

  /** Makes a converter, for a {@code ModelConverters} that does not look for services. */
  public TrueshapeModelConverter() {}

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType asked, ModelConverterContext context, Iterator<ModelConverter> chain) {
    JavaType type = asked.getType() == null ? null : Json.mapper().constructType(asked.getType());
    if (type == null || !Definitions.isValidatedClass(type.getRawClass())) {
      return chain.hasNext() ? chain.next().resolve(asked, context, chain) : null;
    }
    boolean unwrappable = !Validators.keysOf(type.getRawClass(), Definitions.BINDER).isEmpty();
    if (unwrappable
        && asked.getJsonUnwrappedHandler() != null
        && asked.getJsonUnwrappedHandler().apply(asked) == null) {
      return null; // The handler has taken the properties into the bean's.
    }
    Definitions definitions = new Definitions(names, Visibility.of(asked, type.getRawClass()));
    Map<String, Object> reference = definitions.link(reflect(type));
    Models models = new Models(definitions, context, asked, isOpenApi31(context));
    models.defineAll();
    return asked.isResolveAsRef() || asked.isSchemaProperty()
        ? models.of(reference)
        : context.getDefinedModels().get(Nodes.nameIn(reference));
  }

  private static boolean isOpenApi31(ModelConverterContext context) {
    for (Iterator<ModelConverter> all = context.getConverters(); all.hasNext(); ) {
      if (all.next() instanceof ModelResolver resolver && resolver.isOpenapi31()) {
        return true;
      }
    }
    return false;
  }

  private static Type reflect(JavaType type) {
    if (type.isArrayType() && type.getContentType().hasGenericTypes()) {
      return TypeUtils.genericArrayType(reflect(type.getContentType()));
    }
    List<JavaType> arguments = type.getBindings().getTypeParameters();
    return arguments.isEmpty()
        ? type.getRawClass()
        : TypeUtils.parameterize(
            type.getRawClass(),
            arguments.stream().map(TrueshapeModelConverter::reflect).toArray(Type[]::new));
  }
}
