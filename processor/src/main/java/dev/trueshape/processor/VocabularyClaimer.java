package dev.trueshape.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Trueshape's annotations, so that {@code -Xlint:processing} does not warn of them. A
 * compiler stops calling processors once every annotation is claimed, so this one's name sorts, and
 * it is registered, after that of {@link TrueshapeProcessor}.
 */
@AutoService(Processor.class)
public final class VocabularyClaimer extends AbstractProcessor {
  /** For the compiler. */
  public VocabularyClaimer() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.trueshape.annotations.*", "dev.trueshape.spi.*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // They are ours, and the processor has seen them.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
