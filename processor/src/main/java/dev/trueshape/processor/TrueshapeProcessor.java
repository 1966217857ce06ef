package dev.trueshape.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Writes a validator for each validated record and sealed interface.
 *
 * <p>It asks to see every source, because a variant may have no annotation and a mistaken import
 * has none of ours. So it must claim nothing; {@link VocabularyClaimer} does that.
 */
@AutoService(Processor.class)
public final class TrueshapeProcessor extends AbstractProcessor {
  private @Nullable Pipeline pipeline;

  /** For the compiler. */
  public TrueshapeProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (pipeline == null) {
      pipeline = new Pipeline(processingEnv);
      pipeline.start(round.getRootElements());
    } else if (round.processingOver()) {
      pipeline.finish();
    } else {
      pipeline.run(round.getRootElements());
    }
    return false;
  }
}
