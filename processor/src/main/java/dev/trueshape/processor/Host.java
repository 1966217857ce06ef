package dev.trueshape.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;

/** The compiler that runs the processor: what it hands in, and where validators go. */
class Host {
  final Elements elements;
  final Filer filer;

  Host(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.filer = environment.getFiler();
  }

  static Host of(ProcessingEnvironment environment) {
    // Gradle wraps the compiler's environment in its own when it compiles incrementally.
    return environment.getClass().getName().startsWith("org.gradle.")
        ? new GradleHost(environment)
        : new Host(environment);
  }

  /** Returns whether a type that the compilation starts with was given as a class file. */
  boolean isClassFile(TypeElement type) {
    try {
      Object file =
          Elements.class.getMethod("getFileObjectOf", Element.class).invoke(elements, type);
      return file instanceof JavaFileObject found && found.getKind() == JavaFileObject.Kind.CLASS;
    } catch (ReflectiveOperationException e) {
      return false; // The method came with JDK 18, and a compiler need not support it.
    }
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
