package dev.trueshape.processor.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Somebody else's processor, which writes one of its files in each round. */
@SupportedAnnotationTypes("*")
final class LateWriter extends AbstractProcessor {
  private final Queue<Source> unwritten;

  LateWriter(List<Source> sources) {
    this.unwritten = new ArrayDeque<>(sources);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Source source = unwritten.poll();
    if (source != null) {
      try (Writer out =
          processingEnv.getFiler().createSourceFile(source.className()).openWriter()) {
        out.write(source.text());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
