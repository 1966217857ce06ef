package dev.trueshape.jackson;

import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.JacksonTypes;
import dev.trueshape.jackson.internal.JacksonsOwn;
import dev.trueshape.jackson.internal.hiding.RecordWriter;
import java.lang.reflect.RecordComponent;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.BeanSerializerBuilder;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/**
 * Takes over the writing of validated types. It waits until Jackson has chosen the properties that
 * it would write, and so learns what is hidden, whichever setting or module hides it.
 */
final class ValidatingSerializers extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final transient ValidationOptions options;

  ValidatingSerializers(ValidationOptions options) {
    this.options = options;
  }

  @Override
  public BeanSerializerBuilder updateBuilder(
      SerializationConfig config, BeanDescription.Supplier bean, BeanSerializerBuilder builder) {
    if (!bean.getBeanClass().isRecord() || !JacksonTypes.isValidatedClass(bean.getBeanClass())) {
      return builder;
    }
    return new BeanSerializerBuilder(builder) {
      @Override
      public ValueSerializer<?> build() {
        RecordWriter writer = RecordWriter.of(Dialect.described(bean), getProperties(), config);
        // Jackson's own needs access to the record, which a named module may not have given it.
        ValueSerializer<?> jacksons = writer.hasCustomMembers() ? super.build() : null;
        return new ValidatingSerializer(
            new ValidatingSerializer.Mapped(
                bean.getBeanClass(),
                options,
                writer,
                getFilterId(),
                (BeanSerializerBase) jacksons));
      }
    };
  }

  /** Takes what Jackson does not write as a bean, unless the user's code says how to write it. */
  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> serializer) {
    Class<?> type = bean.getBeanClass();
    return JacksonTypes.isValidatedClass(type)
            && JacksonsOwn.isPartOfJackson(serializer.getClass())
            && !hasValueMethod(Dialect.described(bean))
        ? new ValidatingSerializer(
            new ValidatingSerializer.Mapped(type, options, RecordWriter.PLAIN, null, null))
        : serializer;
  }

  /** Returns whether a {@code @JsonValue} gives something else than a record's one component. */
  private static boolean hasValueMethod(BeanDescription bean) {
    AnnotatedMember value = bean.findJsonValueAccessor();
    RecordComponent[] components = bean.getBeanClass().getRecordComponents();
    return value != null
        && components != null
        && !(components.length == 1 && components[0].getName().equals(value.getName()));
  }
}
