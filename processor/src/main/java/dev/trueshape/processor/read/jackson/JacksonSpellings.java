package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.DateSpelling;
import dev.trueshape.processor.model.shape.EnumMethods;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.JacksonSpelling;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.QuotedSpelling;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.Spelling;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.spelling.DatePatternReader;
import dev.trueshape.processor.read.spelling.DateRegex;
import dev.trueshape.spi.TextType;
import java.time.DateTimeException;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Spells the values of one property as Jackson does: by its {@code @JsonFormat}, which reaches into
 * containers, and otherwise by Jackson's defaults. A spelling of ours comes first.
 */
final class JacksonSpellings {
  /** The types whose text differs from ours even without a pattern. */
  private static final Set<LeafType> OWN_TEXT =
      Set.of(
          LeafType.DATE,
          LeafType.LOCALE,
          LeafType.LOCAL_DATE,
          LeafType.LOCAL_DATE_TIME,
          LeafType.OFFSET_DATE_TIME,
          LeafType.OFFSET_TIME,
          LeafType.YEAR,
          LeafType.ZONED_DATE_TIME);

  private static final Set<String> NATURAL = Set.of("ANY", "NATURAL", "SCALAR");

  private final TypeContext context;
  private final Refusals refusals;
  private final Site site;
  private final Optional<AnnotationUse> format;
  private final boolean isRead;

  JacksonSpellings(TypeContext context, Site site, Optional<AnnotationUse> format, boolean isRead) {
    this.context = context;
    this.refusals = new Refusals(context);
    this.site = site;
    this.format = format;
    this.isRead = isRead;
  }

  Slot apply(Slot slot) {
    format.ifPresent(this::checkAttributes);
    return respell(slot);
  }

  private void checkAttributes(AnnotationUse annotation) {
    refusals.attributesBut(annotation, "pattern", "shape", "timezone", "locale", "lenient", "with");
    if (annotation.text("lenient").equals("TRUE")) {
      refusals.refuse(annotation, "lenient");
    }
    if (!annotation.list("with", String.class).stream()
        .allMatch("READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE"::equals)) {
      refusals.refuse(annotation, "with");
    }
  }

  private Slot respell(Slot slot) {
    Shape shape = slot.shape();
    if (shape instanceof ScalarShape scalar) {
      return slot.withShape(ofScalar(scalar));
    } else if (shape instanceof EnumShape type) {
      requireShape("STRING");
      return slot.withShape(
          type.type().equals(ClassName.get(Month.class)) && !attribute("shape").equals("STRING")
              ? asNumbers(type)
              : type);
    } else if (shape.type().equals(ArrayTypeName.of(TypeName.CHAR))) {
      refusals.refuse(site, "text for a char[]", "Declare a String");
    } else if (shape instanceof SequenceShape
        || shape instanceof MapShape
        || shape instanceof OptionalShape) {
      // Jackson writes primitive arrays and OptionalLong with code that knows no format.
      boolean describesItself =
          attribute("shape").equals(shape instanceof MapShape ? "OBJECT" : "ARRAY")
              && !(shape instanceof OptionalShape);
      return slot.withShape(
          shape.withValues(
              part ->
                  (part.type().isPrimitive() || describesItself ? withoutFormat() : this)
                      .respell(part)));
    } else if (!(shape instanceof UnreadableShape
        || shape instanceof FormlessShape
        || shape instanceof Spelling)) {
      requireShape("OBJECT");
      requireNoPattern();
    }
    return slot.withShape(shape.withValues(withoutFormat()::respell));
  }

  private JacksonSpellings withoutFormat() {
    return new JacksonSpellings(context, site, Optional.empty(), isRead);
  }

  private Shape ofScalar(ScalarShape scalar) {
    LeafType leaf = scalar.row();
    boolean asText = attribute("shape").equals("STRING");
    if (leaf.kind() == Kind.NUMBER) {
      requireShape("STRING", "NUMBER", "NUMBER_INT", "NUMBER_FLOAT");
      return asText ? new QuotedSpelling(scalar, leaf == LeafType.BIG_DECIMAL) : scalar;
    }
    requireShape(leaf == LeafType.BOOLEAN ? "BOOLEAN" : "STRING");
    String pattern = leaf.family() == TypeFamily.MOMENT ? attribute("pattern") : "";
    if (leaf == LeafType.DURATION || leaf == LeafType.PERIOD) {
      requireNoPattern();
    }
    if (pattern.isEmpty() && (!OWN_TEXT.contains(leaf) || (leaf == LeafType.YEAR && asText))) {
      return scalar;
    }
    JacksonSpelling spelling =
        new JacksonSpelling(
            scalar, pattern, attribute("timezone"), attribute("locale"), Optional.empty());
    if (spelling.isNumber()) {
      refusals.ifOnJackson2(
          site, "a Year is a number", "a string", "Add @JsonFormat(shape = STRING)");
    }
    return pattern.isEmpty() ? spelling : tried(spelling);
  }

  private Shape tried(JacksonSpelling spelling) {
    ScalarShape scalar = spelling.usual();
    String type = scalar.row().javaClass().getSimpleName();
    String flaw;
    try {
      TextType<Object> text = spelling.text();
      String sample =
          Objects.requireNonNull(
              text.format(DateSpelling.from(DatePatternReader.SAMPLE, scalar.row())));
      if (!isRead || text.parse(sample) != null) {
        // A Date's letters mean other things, and are read with any number of digits.
        return new JacksonSpelling(
            scalar,
            spelling.pattern(),
            spelling.timeZone(),
            spelling.locale(),
            Optional.of(spelling.pattern())
                .filter(each -> scalar.row() != LeafType.DATE)
                .map(DateRegex::of));
      }
      flaw = "does not say enough to read " + type + " back";
    } catch (IllegalArgumentException illFormed) {
      flaw = "is ill-formed: " + illFormed.getMessage();
    } catch (DateTimeException cannotWrite) {
      flaw = "has a field that " + type + " cannot fill";
    }
    refusals.refuse(
        site,
        "pattern \"" + spelling.pattern() + "\", which " + flaw + ",",
        "Give it the fields of the type and a timezone if it needs one, or make the component READ_ONLY");
    return new UnreadableShape(scalar.type());
  }

  /** Jackson 3 writes a month as its number, and reads its name too. */
  private EnumShape asNumbers(EnumShape month) {
    refusals.ifOnJackson2(site, "a Month is a number", "a name", "Add @JsonFormat(shape = STRING)");
    return new EnumShape(
        month.type(),
        month.constants().stream()
            .map(
                each ->
                    new EnumShape.Constant(each.name(), new DataNames("", List.of(each.name()))))
            .toList(),
        true,
        Optional.empty(),
        new EnumMethods(
            Optional.of(new EnumMethods.Namer("getValue", false, true)), Optional.empty()));
  }

  private void requireShape(String... honoured) {
    format
        .filter(
            each ->
                !NATURAL.contains(each.text("shape"))
                    && !List.of(honoured).contains(each.text("shape")))
        .ifPresent(each -> refusals.refuse(each, "shape"));
  }

  private void requireNoPattern() {
    format
        .filter(each -> each.differsFromDefault("pattern") || each.differsFromDefault("timezone"))
        .ifPresent(refusals::refuse);
  }

  /** Returns an attribute of the format, or nothing where it is left to its default. */
  private String attribute(String name) {
    return format
        .filter(each -> each.differsFromDefault(name))
        .map(each -> each.text(name))
        .orElse("");
  }
}
