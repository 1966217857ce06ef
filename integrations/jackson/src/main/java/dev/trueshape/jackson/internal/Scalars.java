package dev.trueshape.jackson.internal;

import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.TextType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The validators that read strings, numbers, booleans, enums and types with a standard text. */
final class Scalars {
  private static final Map<Class<?>, Validator<?>> SIMPLE =
      Map.ofEntries(
          Map.entry(String.class, Validators.string()),
          Map.entry(Boolean.class, Validators.bool()),
          Map.entry(Character.class, Reader.of(Cursor::readChar)),
          Map.entry(Byte.class, Reader.of(Cursor::readByte)),
          Map.entry(Short.class, Reader.of(Cursor::readShort)),
          Map.entry(Integer.class, Validators.int32()),
          Map.entry(Long.class, Validators.int64()),
          Map.entry(BigInteger.class, Reader.of(Cursor::readBigInteger)),
          Map.entry(Float.class, Reader.of(Cursor::readFloat)),
          Map.entry(Double.class, Validators.float64()),
          Map.entry(BigDecimal.class, Validators.decimal()));

  private static final ClassValue<Optional<Validator<?>>> ALL =
      new ClassValue<>() {
        @Override
        @SuppressWarnings({"unchecked", "rawtypes"}) // The class is known to be an enum's.
        protected Optional<Validator<?>> computeValue(Class<?> type) {
          if (type.isEnum()) {
            return Optional.of(Validators.enumOf((Class) type));
          }
          return Optional.ofNullable(SIMPLE.containsKey(type) ? SIMPLE.get(type) : text(type));
        }
      };

  private Scalars() {}

  /** Returns the validator of a type, or null if it is no scalar. */
  static @Nullable Validator<?> find(Class<?> type) {
    return ALL.get(type).orElse(null);
  }

  private static @Nullable Validator<?> text(Class<?> type) {
    try {
      TextType<?> text = TextType.of(type);
      return Reader.of(in -> in.readText(text));
    } catch (IllegalArgumentException hasNoStandardText) {
      return null;
    }
  }
}
