package dev.trueshape.processor.harness;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import dev.trueshape.Validator;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What came of a build.
 *
 * @param generated the files that our processor wrote, by class name
 * @param classes the class files that the compiler wrote, by binary name
 * @param earlierClasses those of the build that this one was run against
 */
public record Outcome(
    boolean succeeded,
    List<Report> reports,
    Map<String, Watched.File> generated,
    Map<String, byte[]> classes,
    Map<String, byte[]> earlierClasses) {

  /** HotSpot leaves a longer method to the interpreter. */
  private static final int MAX_METHOD_BYTES = 8_000;

  /** Returns the text of each generated file, by class name. */
  public Map<String, String> sources() {
    return Maps.transformValues(generated, Watched.File::text);
  }

  /** Asserts all that must hold of any build of sound code, and returns this outcome. */
  public Outcome assertClean() {
    assertWithMessage("errors and warnings").that(reports).isEmpty();
    assertWithMessage("whether the build succeeded").that(succeeded).isTrue();
    generated.forEach(
        (name, file) -> {
          assertWithMessage("the characters outside ASCII in %s", name)
              .that(CharMatcher.ascii().removeFrom(file.text()))
              .isEmpty();
          assertWithMessage("the origins of %s", name).that(file.origins()).hasSize(1);
        });
    classes.forEach(
        (name, bytes) -> {
          if (generated.containsKey(name)
              || generated.containsKey(name.replaceFirst("\\$.*", ""))) {
            assertMethodsAreSmall(name, bytes);
          }
        });
    return this;
  }

  private static void assertMethodsAreSmall(String className, byte[] bytes) {
    int[] lastInstruction = new int[1];
    ClassReader reader =
        new ClassReader(bytes) {
          @Override
          protected void readBytecodeInstructionOffset(int offset) {
            lastInstruction[0] = offset;
          }
        };
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitEnd() {
                assertWithMessage("the bytes of %s.%s", className, name)
                    .that(lastInstruction[0])
                    .isLessThan(MAX_METHOD_BYTES);
              }
            };
          }
        },
        ClassReader.SKIP_DEBUG);
  }

  /** Loads a generated validator, and returns its {@code INSTANCE}. */
  public Validator<?> validator(String className) {
    assertThat(generated).containsKey(className);
    try {
      var instance = Class.forName(className, true, new Loader()).getField("INSTANCE");
      instance.setAccessible(true);
      return (Validator<?>) instance.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }

  private final class Loader extends ClassLoader {
    Loader() {
      super(Validator.class.getClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.getOrDefault(name, earlierClasses.get(name));
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
