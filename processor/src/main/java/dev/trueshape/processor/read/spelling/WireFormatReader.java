package dev.trueshape.processor.read.spelling;

import com.palantir.javapoet.TypeName;
import dev.trueshape.annotations.WireFormat;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.shape.Base64UrlSpelling;
import dev.trueshape.processor.model.shape.EpochSpelling;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.QuotedSpelling;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ContainerTypes;
import dev.trueshape.processor.read.element.TypeUse;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;

/** Reads a type that {@code @As} gives another form. */
final class WireFormatReader implements SpellingReader {
  @Override
  public boolean fits(TypeContext context, AnnotationUse annotation, TypeMirror type) {
    Optional<LeafType> leaf = LeafType.of(TypeName.get(type));
    return switch (formatOf(annotation)) {
      case EPOCH_SECONDS, EPOCH_MILLIS ->
          leaf.filter(row -> row == LeafType.INSTANT || row == LeafType.DATE).isPresent();
      case TEXT -> leaf.filter(row -> row.kind() == Kind.NUMBER).isPresent();
      case BASE64_URL -> leaf.equals(Optional.of(LeafType.BYTES));
      case ONE_OR_MANY -> ContainerTypes.isCollection(type) || ContainerTypes.isSequenceArray(type);
    };
  }

  @Override
  public Shape read(
      TypeContext context, AnnotationUse annotation, TypeUse use, Supplier<Shape> usual) {
    Shape shape = usual.get();
    WireFormat format = formatOf(annotation);
    if (shape instanceof UnreadableShape || shape instanceof FormlessShape) {
      return shape;
    } else if (format == WireFormat.ONE_OR_MANY && shape instanceof SequenceShape sequence) {
      return new SequenceShape(sequence.type(), sequence.container(), sequence.item(), true);
    } else if (shape instanceof ScalarShape scalar && fits(context, annotation, use.type())) {
      return switch (format) {
        case TEXT -> new QuotedSpelling(scalar, false);
        case BASE64_URL -> new Base64UrlSpelling(scalar);
        default -> new EpochSpelling(scalar, format == WireFormat.EPOCH_MILLIS);
      };
    }
    context.report(
        Catalogue.CONSTRAINT_MISFIT,
        annotation.site(),
        "@As(" + format + ")",
        shape.type(),
        typesOf(format));
    return new UnreadableShape(shape.type());
  }

  private static String typesOf(WireFormat format) {
    return switch (format) {
      case EPOCH_SECONDS, EPOCH_MILLIS -> "Instant and Date";
      case TEXT -> "numbers";
      case BASE64_URL -> "byte[]";
      case ONE_OR_MANY -> "collections and arrays";
    };
  }

  private static WireFormat formatOf(AnnotationUse annotation) {
    return WireFormat.valueOf(annotation.text("value"));
  }
}
