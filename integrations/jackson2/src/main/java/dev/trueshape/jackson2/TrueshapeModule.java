package dev.trueshape.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.Serializers;
import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson2.internal.JacksonTypes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a Jackson 2 mapper of any format read and write validated types through their validators:
 * on their own, in collections, maps, arrays and optionals, and as properties of ordinary beans.
 * Invalid data is a {@link ViolationException}. Every other type is left to Jackson.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().registerModule(new TrueshapeModule());
 * }</pre>
 */
public final class TrueshapeModule extends com.fasterxml.jackson.databind.Module {
  private final ValidationOptions options;

  /** Makes a module that validates under the default options. */
  public TrueshapeModule() {
    this(ValidationOptions.defaults());
  }

  /** Makes a module that validates under other options. */
  public TrueshapeModule(ValidationOptions options) {
    this.options = Objects.requireNonNull(options);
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
    context.addDeserializers(deserializers);
    context.addKeyDeserializers(deserializers);
    context.addBeanDeserializerModifier(new CheckingDeserializer.Modifier(options));
    context.addBeanSerializerModifier(new ValidatingSerializers(options));
    context.addKeySerializers(new KeySerializers(new ValidatingSerializer.OfKeys(options)));
    context.insertAnnotationIntrospector(new ValidatingIntrospector(options));
  }

  private static final class KeySerializers extends Serializers.Base {
    private final JsonSerializer<Object> serializer;

    KeySerializers(JsonSerializer<Object> serializer) {
      this.serializer = serializer;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return JacksonTypes.isValidatedClass(type.getRawClass()) ? serializer : null;
    }
  }
}
