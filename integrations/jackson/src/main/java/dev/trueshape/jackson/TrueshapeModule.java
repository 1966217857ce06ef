package dev.trueshape.jackson;

import dev.trueshape.ValidationOptions;
import java.util.Objects;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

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
        .addSerializers(new ValidatingSerializers(new ValidatingSerializer(options)))
        .addKeySerializers(new ValidatingSerializers(new ValidatingSerializer.OfKeys(options)))
        .insertAnnotationIntrospector(new TypeInfoMask());
  }
}
