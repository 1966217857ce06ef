package dev.trueshape.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.trueshape.Binder;
import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.JacksonTypes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.Serializers;

/**
 * Makes a mapper of any format read and write validated types through their validators: on their
 * own, in collections, maps, arrays and optionals, and as properties of ordinary beans. Invalid
 * data is a {@link ViolationException}. Every other type is left to Jackson.
 *
 * <pre>{@code
 * ObjectMapper yaml = YAMLMapper.builder().addModule(new TrueshapeModule()).build();
 * }</pre>
 */
public final class TrueshapeModule extends JacksonModule {
  private final ValidationOptions options;

  /** Makes a module that validates under the default options. */
  public TrueshapeModule() {
    this(ValidationOptions.defaults());
  }

  /** Makes a module that validates under other options. */
  public TrueshapeModule(ValidationOptions options) {
    this.options = Objects.requireNonNull(options);
  }

  /**
   * Returns a binder that has a mapper read and write the types without a validator, for {@link
   * dev.trueshape.Validators#forType(java.lang.reflect.Type, Binder)}. A mapper that lacks this
   * module is copied and given it, under the default options.
   */
  public static Binder binderOf(JsonMapper mapper) {
    boolean hasModule =
        mapper.registeredModules().stream().anyMatch(TrueshapeModule.class::isInstance);
    return new MapperBinder(
        hasModule ? mapper : mapper.rebuild().addModule(new TrueshapeModule()).build());
  }

  @Override
  public String getModuleName() {
    return "Trueshape";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    ValidatingDeserializers deserializers = new ValidatingDeserializers(options);
    context
        .addDeserializers(deserializers)
        .addKeyDeserializers(deserializers)
        .addDeserializerModifier(new CheckingDeserializer.Modifier(options))
        .addSerializerModifier(new ValidatingSerializers(options))
        .addKeySerializers(new KeySerializers(new ValidatingSerializer.OfKeys(options)))
        .insertAnnotationIntrospector(new ValidatingIntrospector(options));
  }

  private record KeySerializers(ValueSerializer<Object> serializer) implements Serializers {
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.@Nullable Value format) {
      return JacksonTypes.isValidatedClass(type.getRawClass()) ? serializer : null;
    }
  }
}
