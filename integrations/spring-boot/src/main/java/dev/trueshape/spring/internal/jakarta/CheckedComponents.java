package dev.trueshape.spring.internal.jakarta;

import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.ValidatedTypes;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import java.lang.ref.WeakReference;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;

/**
 * Keeps Jakarta Validation away from the components of a record that its validator accepts. It
 * would judge them by other rules: an empty {@code Optional<@NotBlank String>} is blank to it. All
 * else is still its affair, such as a plain bean in a type argument or a record that is not valid.
 */
final class CheckedComponents implements TraversableResolver {
  private static final ClassValue<Set<String>> CHECKED =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return type.isRecord() && HeldTypes.isValidatedClass(type)
              ? Arrays.stream(type.getRecordComponents())
                  .filter(
                      each ->
                          isChecked(ResolvableType.forType(each.getGenericType()), new HashSet<>()))
                  .map(RecordComponent::getName)
                  .collect(Collectors.toUnmodifiableSet())
              : Set.of();
        }
      };

  /** Jakarta asks about each property, and a record's validator classes may ask a database. */
  private static final ThreadLocal<Verdict> LAST = new ThreadLocal<>();

  private record Verdict(WeakReference<Object> holder, Set<String> asked, boolean valid) {}

  private final SingletonSupplier<TraversableResolver> others;
  private final SingletonSupplier<ValidationOptions> options;

  CheckedComponents(
      SingletonSupplier<TraversableResolver> others, SingletonSupplier<ValidationOptions> options) {
    this.others = others;
    this.options = options;
  }

  /** Returns whether a validator checks all that a value of a type can hold. */
  private static boolean isChecked(ResolvableType type, Set<Class<?>> seen) {
    Class<?> raw = type.toClass();
    if (type.isArray()) {
      return isChecked(type.getComponentType(), seen);
    } else if (raw == Object.class
        || !Arrays.stream(type.getGenerics()).allMatch(each -> isChecked(each, seen))) {
      return false;
    } else if (!HeldTypes.isValidatedClass(raw)) {
      return raw == Patch.class || HeldTypes.isOpaque(raw);
    } else if (!seen.add(raw)) {
      return true;
    }
    return raw.isRecord()
        ? HeldTypes.fieldsOf(raw).stream()
            .allMatch(field -> isChecked(ResolvableType.forField(field, type), seen))
        : Arrays.stream(raw.getPermittedSubclasses())
            .allMatch(variant -> isChecked(ResolvableType.forClass(variant), seen));
  }

  @Override
  public boolean isReachable(
      @Nullable Object holder, Path.Node property, Class<?> root, Path path, ElementType kind) {
    boolean checked =
        holder != null
            && property.getName() != null
            && CHECKED.get(holder.getClass()).contains(property.getName())
            && isValid(holder, property.getName());
    return !checked && others.obtain().isReachable(holder, property, root, path, kind);
  }

  /** A property that is asked about again shows that another run has begun. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isValid(Object holder, String property) {
    Verdict last = LAST.get();
    if (last == null || last.holder.get() != holder || !last.asked.add(property)) {
      last =
          new Verdict(
              new WeakReference<>(holder),
              new HashSet<>(Set.of(property)),
              ValidatedTypes.validatorOf(Object.class).with(options.obtain()).isValid(holder));
      LAST.set(last);
    }
    return last.valid;
  }

  @Override
  public boolean isCascadable(
      @Nullable Object holder, Path.Node property, Class<?> root, Path path, ElementType kind) {
    return others.obtain().isCascadable(holder, property, root, path, kind);
  }
}
