package dev.trueshape.spring.internal;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validators;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.util.ClassUtils;

/**
 * Reads a brand, a union of brands or a tuple from the text of a parameter or a property. A
 * converter, a factory method or a constructor that the application has for that comes first.
 */
public final class BrandConverter implements ConditionalGenericConverter {
  private final ValidationOptions options;

  public BrandConverter(ValidationOptions options) {
    this.options = options.withCoercion(true);
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return Set.of(new ConvertiblePair(String.class, Object.class));
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    Class<?> type = valueOf(target).toClass();
    return HeldTypes.isValidatedClass(type)
        && !ValidatedTypes.isObject(type)
        && !parsesItself(type);
  }

  /** Spring Boot's binder of properties would not look into an optional for us. */
  private static ResolvableType valueOf(TypeDescriptor target) {
    ResolvableType type = target.getResolvableType();
    return target.getType() == Optional.class ? type.getGeneric() : type;
  }

  private static boolean parsesItself(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    boolean brandOfString =
        components != null && components.length == 1 && components[0].getType() == String.class;
    return (!brandOfString && ClassUtils.hasConstructor(type, String.class))
        || Stream.of("valueOf", "of", "from")
            .anyMatch(name -> ClassUtils.getStaticMethod(type, name, String.class) != null);
  }

  /** Throws a {@link ValidationException} for text that is not valid. */
  @Override
  public @Nullable Object convert(
      @Nullable Object text, TypeDescriptor source, TypeDescriptor target) {
    if (text == null) {
      return target.getType() == Optional.class ? Optional.empty() : null;
    }
    ResolvableType type = valueOf(target);
    RecordComponent[] components = type.toClass().getRecordComponents();
    boolean tuple = components != null && components.length > 1;
    Optional<?> value =
        Validators.optional(ValidatedTypes.validatorOf(SpringTypes.of(type)))
            .with(options)
            .validate(tuple ? ((String) text).split(",", -1) : text)
            .orElseThrow();
    return target.getType() == Optional.class ? value : value.orElse(null);
  }
}
