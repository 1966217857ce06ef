package dev.trueshape.processor.harness;

import com.google.common.reflect.Reflection;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;

/**
 * Runs a processor as Gradle does, in an environment that is not the compiler's own, which shuts
 * out the {@code Trees} API. It keeps the files written, even those of a build that fails.
 */
public final class Watched extends AbstractProcessor {
  /** A generated source file, and the names of the elements it is said to come from. */
  public record File(String text, List<String> origins) {}

  private final Processor processor;
  private final Map<String, File> files = new TreeMap<>();

  Watched(Processor processor) {
    this.processor = processor;
  }

  /** Returns an environment that is like another but for its filer. */
  public static ProcessingEnvironment withFiler(ProcessingEnvironment environment, Filer filer) {
    return Reflection.newProxy(
        ProcessingEnvironment.class,
        (proxy, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(environment, arguments));
  }

  Map<String, File> files() {
    return files;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    processor.init(withFiler(environment, new SourceFiler()));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // The answer is the watched processor's.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return processor.process(annotations, round);
  }

  private final class SourceFiler implements Filer {
    @Override
    public JavaFileObject createSourceFile(CharSequence name, Element... origins)
        throws IOException {
      List<String> names = Stream.of(origins).map(Element::toString).toList();
      return new ForwardingJavaFileObject<>(
          processingEnv.getFiler().createSourceFile(name, origins)) {
        @Override
        public Writer openWriter() throws IOException {
          StringBuilder text = new StringBuilder();
          return new FilterWriter(super.openWriter()) {
            @Override
            public void write(String part, int offset, int length) throws IOException {
              super.write(part, offset, length);
              text.append(part, offset, offset + length);
              files.put(name.toString(), new File(text.toString(), names));
            }
          };
        }
      };
    }

    @Override
    public JavaFileObject createClassFile(CharSequence name, Element... origins) {
      throw new AssertionError("Only source files are expected, not " + name);
    }

    @Override
    public FileObject createResource(
        Location location, CharSequence folder, CharSequence name, Element... origins) {
      throw new AssertionError("Only source files are expected, not " + name);
    }

    @Override
    public FileObject getResource(Location location, CharSequence folder, CharSequence name) {
      throw new AssertionError("Outside Gradle no resource is read, such as " + name);
    }
  }
}
