package dev.trueshape.behaviour.foreign;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import jakarta.validation.valueextraction.Unwrapping;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.hibernate.validator.internal.constraintvalidators.bv.NotNullValidator;
import tools.jackson.databind.jsontype.impl.StdTypeResolverBuilder;

/** Finds a library's annotations, and spells each with every attribute that it has. */
final class Spellings {
  /** For the bounds that mean nothing themselves, or whose raw type does not fit. */
  private static final Map<String, String> SUBCLASSES =
      Map.of(
          "Payload",
          Unwrapping.Unwrap.class.getCanonicalName(),
          "ObjectIdGenerator",
          ObjectIdGenerators.UUIDGenerator.class.getCanonicalName(),
          "TypeResolverBuilder",
          StdTypeResolverBuilder.class.getName(),
          "ConstraintValidator",
          NotNullValidator.class.getName());

  private Spellings() {}

  /** Returns the top-level annotations in the package of one of them, as its jar has them. */
  static Stream<Class<?>> beside(Class<?> known) throws IOException, URISyntaxException {
    String folder = known.getPackageName().replace('.', '/');
    File file = new File(known.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(file)) {
      return jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.matches(folder + "/\\w+\\.class"))
          .map(
              name ->
                  Class.forName(known.getModule(), name.replace('/', '.').replace(".class", "")))
          .filter(Class::isAnnotation)
          .<Class<?>>map(type -> type)
          .toList()
          .stream();
    }
  }

  /** Returns an annotation with only the attributes that it needs, and some more. */
  static String spell(Class<?> annotation, Map<String, String> more) {
    Map<String, String> values = new TreeMap<>(more);
    attributes(annotation)
        .filter(attribute -> attribute.getDefaultValue() == null)
        .forEach(attribute -> values.putIfAbsent(attribute.getName(), samples(attribute).get(0)));
    return values.entrySet().stream()
        .map(Object::toString)
        .collect(joining(", ", "@" + annotation.getCanonicalName() + "(", ")"));
  }

  /** Returns each attribute with each value to try, other than those that {@link #spell} gives. */
  static Stream<Map.Entry<String, String>> attributeValues(Class<?> annotation) {
    return attributes(annotation)
        .flatMap(
            attribute ->
                samples(attribute).stream()
                    .skip(attribute.getDefaultValue() == null ? 1 : 0)
                    .map(value -> Map.entry(attribute.getName(), value)));
  }

  private static Stream<Method> attributes(Class<?> annotation) {
    return Stream.of(annotation.getDeclaredMethods());
  }

  /** Returns values other than the default: two if there is none, and every constant of an enum. */
  private static List<String> samples(Method attribute) {
    Class<?> type =
        attribute.getReturnType().isArray()
            ? attribute.getReturnType().getComponentType()
            : attribute.getReturnType();
    Object standard = attribute.getDefaultValue();
    if (type == boolean.class) {
      return List.of(String.valueOf(!Boolean.TRUE.equals(standard)));
    } else if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .filter(constant -> !constant.equals(standard))
          .map(constant -> type.getCanonicalName() + "." + ((Enum<?>) constant).name())
          .toList();
    } else if (type.isAnnotation()) {
      return List.of(spell(type, Map.of()));
    } else if (type == Class.class) {
      return List.of(classWithin(attribute.getGenericReturnType().getTypeName()) + ".class");
    }
    List<String> values = type.isPrimitive() ? List.of("3", "4") : List.of("\"3\"", "\"4\"");
    if (attribute.getReturnType() == String[].class) {
      return List.of("\"name\"");
    }
    return standard == null ? values : values.subList(0, 1);
  }

  private static String classWithin(String classType) {
    String bound =
        classType.contains("extends")
            ? classType.replaceFirst(".*?extends ([\\w.]+).*", "$1")
            : "Runnable";
    return SUBCLASSES.getOrDefault(bound.replaceFirst(".*\\.", ""), bound);
  }
}
