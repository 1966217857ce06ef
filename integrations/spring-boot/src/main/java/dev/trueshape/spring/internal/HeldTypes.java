package dev.trueshape.spring.internal;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.trueshape.Validators;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;

/**
 * The validated types that a type holds at any depth: in containers, type arguments, the fields of
 * plain beans, and subtypes that are declared.
 *
 * @param open whether it may hold others too, as an {@code Object} or an interface may
 */
public record HeldTypes(Set<Class<?>> validated, boolean open) {
  private static final Map<Type, HeldTypes> KNOWN = new ConcurrentReferenceHashMap<>();

  public static HeldTypes of(ResolvableType type) {
    return of(SpringTypes.of(type));
  }

  public static HeldTypes of(Type type) {
    HeldTypes known = KNOWN.get(type);
    if (known == null) {
      Search search = new Search();
      search.visit(type);
      known = new HeldTypes(Collections.unmodifiableSet(search.validated), search.open);
      KNOWN.put(type, known);
    }
    return known;
  }

  /** Returns whether the declaration shows a validated type. */
  public boolean isSome() {
    return !validated.isEmpty();
  }

  /** Returns whether a value may have a validated one in it. */
  public boolean isPossible() {
    return open || isSome();
  }

  public static boolean isValidatedClass(Class<?> type) {
    return !type.isArray() && Validators.isValidated(type);
  }

  /** Returns whether a class is of the platform, and so has only its items to show. */
  public static boolean isOpaque(Class<?> type) {
    return type.isPrimitive()
        || type.isEnum()
        || type.getClassLoader() == null
        || type.getName().startsWith("java.")
        || type.getName().startsWith("jakarta.");
  }

  /** Returns the fields in which a bean keeps its data. */
  public static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    ReflectionUtils.doWithFields(
        type,
        fields::add,
        field ->
            !Modifier.isStatic(field.getModifiers())
                && !field.isSynthetic()
                && !isOpaque(field.getDeclaringClass()));
    return fields;
  }

  private static final class Search {
    final Set<Class<?>> validated = new LinkedHashSet<>();
    final Set<Class<?>> seen = new HashSet<>();
    boolean open;

    /** A variable is passed over: its argument is visited where that is given. */
    void visit(Type type) {
      if (type instanceof ParameterizedType generic) {
        visitClass((Class<?>) generic.getRawType());
        Arrays.stream(generic.getActualTypeArguments()).forEach(this::visit);
      } else if (type instanceof GenericArrayType array) {
        visit(array.getGenericComponentType());
      } else if (type instanceof WildcardType wildcard) {
        visit(wildcard.getUpperBounds()[0]);
      } else if (type instanceof Class<?> raw) {
        open |= raw == Object.class || raw.getTypeParameters().length > 0;
        visitClass(raw);
      }
    }

    private void visitClass(Class<?> type) {
      if (type.isArray()) {
        visit(type.getComponentType());
      } else if (!isOpaque(type) && seen.add(type)) {
        if (isValidatedClass(type)) {
          validated.add(type);
        }
        open |= Modifier.isAbstract(type.getModifiers()) && !type.isSealed();
        typesOfFields(type).forEach(this::visit);
        if (type.getGenericSuperclass() instanceof ParameterizedType parent) {
          Arrays.stream(parent.getActualTypeArguments()).forEach(this::visit);
        }
        subtypesOf(type).forEach(this::visitClass);
      }
    }

    /** A library's class may name others that are not on the class path. */
    private static List<Type> typesOfFields(Class<?> type) {
      try {
        return fieldsOf(type).stream().map(Field::getGenericType).toList();
      } catch (IllegalStateException | TypeNotPresentException | LinkageError incomplete) {
        return List.of();
      }
    }

    private static Stream<Class<?>> subtypesOf(Class<?> type) {
      JsonSubTypes listed = type.getAnnotation(JsonSubTypes.class);
      if (type.isSealed()) {
        return Arrays.stream(type.getPermittedSubclasses());
      }
      return listed == null
          ? Stream.of()
          : Arrays.stream(listed.value()).map(JsonSubTypes.Type::value);
    }
  }
}
