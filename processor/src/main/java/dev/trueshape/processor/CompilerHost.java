package dev.trueshape.processor;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;

/** The compiler that runs the processor: what it hands in, and where validators go. */
class CompilerHost {
  /** {@code Elements.getFileObjectOf}, which came with JDK 18. */
  private static final Optional<Method> FILE_OBJECT_OF = findFileObjectOf();

  final Elements elements;
  final Filer filer;

  CompilerHost(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.filer = environment.getFiler();
  }

  static CompilerHost of(ProcessingEnvironment environment) {
    // Gradle wraps the compiler's environment in its own when it compiles incrementally.
    return environment.getClass().getName().startsWith("org.gradle.")
        ? new GradleHost(environment)
        : new CompilerHost(environment);
  }

  private static Optional<Method> findFileObjectOf() {
    try {
      return Optional.of(Elements.class.getMethod("getFileObjectOf", Element.class));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  /** Returns whether a type that the compilation starts with was given as a class file. */
  final boolean isClassFile(TypeElement type) {
    if (FILE_OBJECT_OF.isEmpty()) {
      return seemsToBeClassFile(type);
    }
    try {
      return FILE_OBJECT_OF.get().invoke(elements, type) instanceof JavaFileObject file
          && file.getKind() == JavaFileObject.Kind.CLASS;
    } catch (ReflectiveOperationException e) {
      return false; // A compiler need not support it.
    }
  }

  /** Does as {@link #isClassFile}, where the compiler cannot be asked. */
  boolean seemsToBeClassFile(TypeElement type) {
    return false;
  }

  /** Writes the validator of a type. */
  void write(String validator, String source, TypeElement type) throws IOException {
    fill(filer.createSourceFile(validator, type), source);
  }

  /** Returns the source that an earlier build wrote for a validator, if that was kept. */
  Optional<String> earlierSource(String validator) {
    return Optional.empty();
  }

  static void fill(FileObject file, String text) throws IOException {
    try (Writer out = file.openWriter()) {
      out.write(text);
    }
  }
}
