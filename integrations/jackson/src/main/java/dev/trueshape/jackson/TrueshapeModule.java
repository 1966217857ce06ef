package dev.trueshape.jackson;

import dev.trueshape.Binder;
import dev.trueshape.ValidationOptions;
import java.util.Objects;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.json.JsonMapper;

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
   * dev.trueshape.Validators#forType(java.lang.reflect.Type, Binder)}. Give the mapper this module,
   * so that validated types within those are still checked.
   */
  public static Binder binderOf(JsonMapper mapper) {
    return JacksonBinder.of(Objects.requireNonNull(mapper));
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
