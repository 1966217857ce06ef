package dev.trueshape;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.annotations.Validated;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Users' programs, and the validators compiled into their jars, link against these for good. */
class PublicApiTest {
  private static final Path LIST = Path.of("src/test/resources/public-api.txt");

  private final Set<String> current = new TreeSet<>();

  @Test
  void nothingIsGoneAndNothingIsNewUnseen() throws Exception {
    addPackage(Validated.class, "dev.trueshape.annotations");
    addPackage(Validator.class, "dev.trueshape");
    addPackage(Validator.class, "dev.trueshape.spi");
    Set<String> listed = new TreeSet<>(Files.readAllLines(LIST));
    if (Boolean.getBoolean("trueshape.updateGolden")) {
      listed.addAll(current);
      Files.writeString(LIST, String.join("\n", listed) + "\n");
    }

    assertWithMessage("Released code links against these, so they must stay")
        .that(without(listed, current))
        .isEmpty();
    assertWithMessage("If these are meant for good, run again with -Dtrueshape.updateGolden=true")
        .that(without(current, listed))
        .isEmpty();
  }

  private static List<String> without(Set<String> all, Set<String> others) {
    return all.stream().filter(line -> !others.contains(line)).toList();
  }

  private void addPackage(Class<?> neighbour, String name)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path root = Path.of(neighbour.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root);
        Stream<Path> files =
            Files.list((jar == null ? root : jar.getPath("/")).resolve(name.replace('.', '/')))) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.endsWith(".class")) {
          addType(Class.forName(name + "." + file.replace(".class", "")));
        }
      }
    }
  }

  private void addType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    add(
        type,
        Modifier.toString(type.getModifiers())
            + " of "
            + type.getTypeParameters().length
            + " type parameters");
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .forEach(parent -> add(type, "extends " + parent));
    for (Field field : type.getDeclaredFields()) {
      addMember(field, field.toGenericString());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      addMember(constructor, constructor.toGenericString());
    }
    for (Method method : type.getDeclaredMethods()) {
      Object preset = method.getDefaultValue();
      String suffix =
          preset == null ? "" : " default " + Arrays.deepToString(new Object[] {preset});
      addMember(method, method.toGenericString() + suffix);
    }
  }

  private void addMember(Member member, String signature) {
    int modifiers = member.getModifiers();
    if (!member.isSynthetic()
        && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))) {
      Class<?> owner = member.getDeclaringClass();
      add(owner, signature.replace(owner.getName() + ".", ""));
    }
  }

  private void add(Class<?> type, String fact) {
    String line = type.getName() + ": " + fact;
    current.add(line.replaceAll("\\b(java\\.lang|dev\\.trueshape)\\.", ""));
  }
}
