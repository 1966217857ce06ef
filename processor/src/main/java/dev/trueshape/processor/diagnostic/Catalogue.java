package dev.trueshape.processor.diagnostic;

import java.util.Locale;

/**
 * Every diagnostic that the processor reports. An id is part of the message and never changes; the
 * text says what is wrong, and then what to do.
 */
public enum Catalogue {
  // Types.
  WRONG_KIND(
      "%s cannot be validated",
      "Make it a record or a sealed interface, or validate it through @Using"),
  CONFLICTING_FORMS("%s and %s exclude each other", "Keep one of them"),
  WRONG_IMPORT("this @%s is %s, not Trueshape's", "Import dev.trueshape.annotations.%1$s instead"),
  UNREACHABLE(
      "%s is %s, so the generated validator cannot reach it",
      "Make it visible throughout the validator's package"),
  NAME_TAKEN(
      "the name of its validator, %s, is taken by %s",
      "Choose another with @Validated(className = \"...\")"),
  BAD_CLASS_NAME(
      "\"%s\" is not a legal className", "Give a simple class name that java.lang does not have"),
  BRAND_SIZE("a brand has exactly one component, not %d", "Remove @Brand, or use @Tuple"),
  BRAND_CYCLE(
      "it travels as itself, so no data could ever end it",
      "Put a collection or a record between it and itself"),
  TUPLE_GAP(
      "an optional position stands before the required position %s",
      "Move it to the end, or make it @Nullable"),

  // Component types.
  UNSUPPORTED_TYPE(
      "%s has no form in data that Trueshape knows",
      "Use a supported type, or name a validator for it with @Using"),
  NOT_VALIDATED("%s has no validator", "Annotate it with @Validated, or name one with @Using"),
  RAW_TYPE("the raw type %s does not say what it holds", "Give its type arguments"),
  BAD_WILDCARD("%s does not say what to read", "Use a type, or ? extends a type within the bound"),
  BAD_MAP_KEY(
      "%s cannot be the key of an object",
      "Use a type that travels as text, an integer type, an enum or a brand of one"),
  NESTED_OPTIONAL("%s directly holds %s, which data cannot tell apart", "Keep one of the two"),
  MISPLACED_PATCH(
      "a Patch can be absent only as a component of an object", "Use Optional or @Nullable here"),
  GENERIC_ARRAY("Java cannot make an array of the type variable %s", "Use a List"),
  SET_OF_ARRAYS("arrays are never equal, so a Set cannot notice a repeat", "Use a Set of Lists"),
  BAD_NULLABLE(
      "%s cannot be null",
      "Remove @Nullable, use a type that can, or write a nullable array as int @Nullable []"),
  BAD_USING(
      "@Using(%s.class) %s",
      "Name a class whose static final field INSTANCE is a Validator of this type"),

  BAD_DATE_PATTERN(
      "the @DatePattern \"%s\" %s",
      "Give a pattern of DateTimeFormatter with the fields of the type, as dd.MM.yyyy is for a date"),
  BAD_ENUM(
      "%s", "Give at most one constant fallback = true, and all or none a number of their own"),

  // Keys and defaults.
  KEY_CLASH("the name \"%s\" already belongs to %s", "Give one of them another with @Key"),
  BAD_REST("@Rest %s", "Put it on one Map<String, V> component of a record that is an object"),
  BAD_FLATTEN(
      "@Flatten %s",
      "Flatten a record that is an object, or a tagged union, or leave the component under its own key"),
  BAD_DEFAULT(
      "the default \"%s\" %s",
      "Give a valid scalar, enum, text or collection of them, or an empty collection"),

  UNREAD_WITHOUT_VALUE(
      "it is never read, and cannot hold the %s that it then gets",
      "Give it a @Default, or make it Optional or @Nullable"),
  CANNOT_HIDE(
      "%s cannot be honoured, as %s",
      "Hide a component of the record that declares it, or give the data a record without it"),

  // Unions.
  TAG_VALUE_ON_UNION(
      "a value names a variant, and this is a union",
      "Write @Tag(key = \"%s\") to name the key, or put the value on a variant"),
  BAD_TAG_TYPE("a tag cannot be of type %s", "Use String.class, int.class or boolean.class"),
  BAD_TAG("\"%s\" is not a tag of type %s", "State a tag of that type with @Tag(\"...\")"),
  TAG_CLASH("the tag %s already chooses %s", "Give one of them another with @Tag(\"...\")"),
  SEVERAL_DEFAULT_VARIANTS("%s is already the %s variant", "Keep %2$s = true on one of them"),
  TAG_KEY_CLASH("the key \"%s\" is used twice for tags or content", "Give each its own key"),
  TAG_NEEDS_OBJECT(
      "a %s has no place for a tag",
      "Give the union @Tag(content = \"...\"), or make it @Untagged"),
  TAG_COMPONENT(
      "it receives the tag \"%s\", but %s",
      "Declare it as the tag's type or an enum, or give it another name with @Key"),
  CONFLICTING_UNIONS(
      "%s and %s disagree about its %s, and a type has one shape everywhere",
      "Make them agree, or take it out of one union"),
  BAD_NESTING(
      "%s",
      "Let it share its parent's tag key, give it a @Tag beside @Untagged, or use it as a component of a variant instead"),
  VARIANT_TYPE_VARIABLES(
      "it does not pass its own type variables, with the same bounds, one for one to %s",
      "Declare it as in record Variant<T>(...) implements Union<T>"),
  INDISTINCT_VARIANTS(
      "its data cannot be told from that of %s, as %s",
      "Give it a required key, a length or a kind of value of its own, or use @Tag"),
  UNKNOWN_SHAPE(
      "the kind of value it travels as is not known at build time",
      "Wrap a type of known shape, or use @Tag"),

  // Constraints and rules.
  CONSTRAINT_MISFIT("%s does not apply to %s", "Use it on %s"),
  BAD_CONSTRAINT("%s is ill-formed: %s", "Correct its attributes"),
  NEVER_HOLDS("no value can satisfy %s", "Loosen or remove a constraint"),
  UNENFORCEABLE(
      "%s cannot be enforced, as %s",
      "Compose it of standard constraints on components, or write a @Check method"),
  BAD_CHECK(
      "%s",
      "Make a @Check method static and not private, return boolean or List<Violation>, and take components by name"),
  BAD_ASSERTION(
      "%s cannot be called on a finished record",
      "Make it a non-private instance method with no parameters that returns boolean"),
  UNKNOWN_COMPONENT("\"%s\" is not the name of a component", "Use one of %s"),
  NO_EFFECT("%s has no effect %s", "Remove it, or move it to where it applies"),
  JACKSON_IGNORED(
      "Jackson's %s has no effect on the validator",
      "Set jackson = true in @Validated, or say the same with Trueshape's annotations"),
  JACKSON_UNSUPPORTED("Jackson's %s cannot be honoured", "%s"),
  JACKSON_VERSIONS_DIFFER(
      "%s under Jackson 3, which is followed, but %s under the Jackson 2 that this build has",
      "%s"),

  // The build.
  UNRESOLVED(
      "it refers to a type or constant that does not exist",
      "Correct the name, or add what declares or generates it to the build"),
  MISSING_RUNTIME(
      "its validator needs the runtime, which this compilation cannot see",
      "Add the dependency trueshape-runtime, and in a module write requires dev.trueshape"),
  MISSING_VALIDATOR(
      "%s was compiled without its validator %s",
      "Compile it again with the Trueshape processor on"),
  MISSING_SOURCE(
      "it was given to the compiler as a class file, which may hide its constraints",
      "Compile it from its source, as a clean build does"),
  STALE_VALIDATOR(
      "the validator of %s was generated for another version of this union",
      "Compile the union and all its variants together"),
  CANNOT_WRITE(
      "its validator could not be written: %s",
      "Clean the build, and keep generated sources out of the compiler's inputs"),
  MANY_ERRORS(
      "this build has %d errors, and javac shows only 100 unless -Xmaxerrs allows more",
      "Mend those that follow, and also these:%n%s"),
  INTERNAL_ERROR("the processor failed with %s", "Please report this, with the type's source");

  private final String what;
  private final String fix;

  Catalogue(String what, String fix) {
    this.what = what;
    this.fix = fix;
  }

  /** Returns the id in messages, such as {@code WrongKind}. */
  public String id() {
    StringBuilder id = new StringBuilder();
    for (String word : name().split("_", -1)) {
      id.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return id.toString();
  }

  /** Returns whether this diagnostic fails the build. */
  public boolean isError() {
    return this != JACKSON_IGNORED;
  }

  String message(Site site, Object... details) {
    String text = String.format(Locale.ROOT, what + ". " + fix + ".", details);
    return "[Trueshape:" + id() + "] " + site.label() + ": " + text;
  }
}
