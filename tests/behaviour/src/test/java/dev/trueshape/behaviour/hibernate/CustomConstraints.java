package dev.trueshape.behaviour.hibernate;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.OverridesAttribute;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Collection;
import java.util.function.Predicate;

/** Constraints with validator classes, as a team has them. They are public, as Hibernate needs. */
public final class CustomConstraints {
  private CustomConstraints() {}

  @Constraint(
      validatedBy = {Prefixed.OfText.class, Prefixed.OfNumbers.class, Prefixed.OfLongs.class})
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
  public @interface Prefixed {
    String value();

    boolean refusesNull() default false;

    String message() default "must start with {value}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    abstract class Base<T> implements ConstraintValidator<Prefixed, T> {
      private Prefixed rule;

      @Override
      public void initialize(Prefixed annotation) {
        rule = annotation;
      }

      @Override
      public boolean isValid(T value, ConstraintValidatorContext context) {
        return value == null ? !rule.refusesNull() : value.toString().startsWith(rule.value());
      }
    }

    class OfText extends Base<CharSequence> {}

    class OfNumbers extends Base<Number> {}

    /** The nearest type wins, and this one shows it by passing everything. */
    class OfLongs implements ConstraintValidator<Prefixed, Long> {
      @Override
      public boolean isValid(Long value, ConstraintValidatorContext context) {
        return true;
      }
    }
  }

  @Constraint(validatedBy = Even.Rule.class)
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
  public @interface Even {
    String message() default "must have an even size";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Rule implements ConstraintValidator<Even, Collection<?>> {
      @Override
      public boolean isValid(Collection<?> value, ConstraintValidatorContext context) {
        return value == null || value.size() % 2 == 0;
      }
    }
  }

  @Constraint(validatedBy = {})
  @Size(max = 2)
  @Prefixed("x")
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE})
  public @interface Code {
    @OverridesAttribute(constraint = Prefixed.class, name = "value")
    String start() default "a";

    String message() default "unused";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @Constraint(validatedBy = {})
  @ReportAsSingleViolation
  @Size(max = 3)
  @Prefixed("a")
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE})
  public @interface Single {
    String message() default "must be a short code";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** Does with its context whatever a test gives it to do. */
  @Constraint(validatedBy = Scripted.Rule.class)
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE})
  public @interface Scripted {
    String message() default "fails {sizes}";

    int[] sizes() default {1, 2};

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Rule implements ConstraintValidator<Scripted, Object> {
      private final Predicate<ConstraintValidatorContext> script;

      public Rule(Predicate<ConstraintValidatorContext> script) {
        this.script = script;
      }

      @Override
      public boolean isValid(Object value, ConstraintValidatorContext context) {
        return script.test(context);
      }
    }
  }
}
