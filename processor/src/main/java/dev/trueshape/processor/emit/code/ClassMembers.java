package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.model.declaration.TypeHeader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The names, constants and helper methods of the validator that is being written. */
public final class ClassMembers {
  /** The locals that stand beside those named after components. */
  private static final Set<String> NEIGHBOURS =
      Set.of("in", "given", "key", "result", "e", "mark", "fault");

  /** The locals that only other methods have. */
  private static final Set<String> OTHER_LOCALS =
      Set.of(
          "out", "value", "item", "items", "count", "size", "entry", "entries", "variant", "index");

  public final TypeHeader header;
  private final NameAllocator variableNames = new NameAllocator();
  private final NameAllocator methodNames = new NameAllocator();
  private final Map<String, Integer> suggestions = new HashMap<>();
  private final Map<String, CodeBlock> validators = new HashMap<>();
  private final Map<CodeBlock, CodeBlock> constantsByInitializer = new HashMap<>();
  private final List<MethodSpec.Builder> helpers = new ArrayList<>();
  private final Map<Object, String> sharedHelpers = new HashMap<>();
  private final List<FieldSpec> caches = new ArrayList<>();

  /** The validator's own constants, and then those of each class that takes what it cannot. */
  private final List<List<FieldSpec>> constants = new ArrayList<>(List.of(new ArrayList<>()));

  private final List<String> holders = new ArrayList<>();
  private int initializerWeight;
  private final Set<String> lints = new TreeSet<>();

  public ClassMembers(TypeHeader header) {
    this.header = header;
    lints.addAll(header.lints());
    // A variable obscures a class or a package of the same name.
    Set<String> taken = new TreeSet<>(header.namesInUse());
    taken.addAll(NEIGHBOURS);
    taken.addAll(List.of("INSTANCE", "java", "dev", header.validator().simpleName()));
    taken.forEach(variableNames::newName);
    for (TypeVariableName variable : header.variables()) {
      validators.put(variable.name(), CodeBlock.of("$L", local(variable.name() + "Validator")));
    }
  }

  /** Turns off one of the compiler's warnings for the whole class. */
  public void suppress(String lint) {
    lints.add(lint);
  }

  public Set<String> suppressed() {
    return lints;
  }

  public boolean isGeneric() {
    return !validators.isEmpty();
  }

  /** Returns the field that holds the validator of a type variable. */
  public CodeBlock validatorOf(TypeVariableName variable) {
    return Objects.requireNonNull(validators.get(variable.name()));
  }

  /** Returns a name for a local that hides nothing. */
  public String local(String suggestion) {
    return variableNames.newName(withFirst(suggestion, Character::toLowerCase));
  }

  /** Returns whether a local may hide a class or its package, as {@code in} hides {@code in.co}. */
  public boolean mayObscure(ClassName name) {
    return Stream.of(name.canonicalName().split("\\.", 2)[0], name.topLevelClassName().simpleName())
        .anyMatch(root -> NEIGHBOURS.contains(root) || OTHER_LOCALS.contains(root));
  }

  /** Returns a reference to a constant. Those with equal initializers are one. */
  public CodeBlock constant(String words, TypeName type, CodeBlock initializer) {
    return constantsByInitializer.computeIfAbsent(
        initializer, unused -> newConstant(words, type, initializer));
  }

  private CodeBlock newConstant(String words, TypeName type, CodeBlock initializer) {
    String name =
        numbered(
            variableNames,
            words.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT));
    int weight = BytecodeSize.of(initializer) + 1;
    initializerWeight += weight;
    if (initializerWeight > BytecodeSize.PER_METHOD) {
      initializerWeight = weight;
      holders.add(numbered(variableNames, "Constants"));
      constants.add(new ArrayList<>());
    }
    constants
        .get(holders.size())
        .add(
            FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(initializer)
                .build());
    return CodeBlock.of(
        "$L$L", holders.isEmpty() ? "" : holders.get(holders.size() - 1) + ".", name);
  }

  /** Adds a static field that any thread may fill with the same value, and returns its name. */
  public String cache(String suggestion, TypeName type) {
    String name = local(suggestion);
    caches.add(
        FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.VOLATILE)
            .build());
    return name;
  }

  /** The allocator would tell names apart by ever more underscores. */
  private String numbered(NameAllocator names, String suggestion) {
    int uses = suggestions.merge(suggestion, 1, Integer::sum);
    return names.newName(uses == 1 ? suggestion : suggestion + uses);
  }

  /** Adds a private method, ahead of those that its body adds in turn, and returns its name. */
  public String helper(String suggestion, Consumer<MethodSpec.Builder> definition) {
    return isGeneric() ? add(suggestion, definition) : staticHelper(suggestion, definition);
  }

  /** Does as {@link #helper}, for a method that a constant's initializer calls. */
  public String staticHelper(String suggestion, Consumer<MethodSpec.Builder> definition) {
    return add(suggestion, method -> definition.accept(method.addModifiers(Modifier.STATIC)));
  }

  /** Does as {@link #staticHelper}, once for a suggestion and what it is about. */
  public String sharedHelper(
      String suggestion, Object subject, Consumer<MethodSpec.Builder> definition) {
    return sharedHelpers.computeIfAbsent(
        List.of(suggestion, subject), unused -> staticHelper(suggestion, definition));
  }

  private String add(String suggestion, Consumer<MethodSpec.Builder> definition) {
    String name = numbered(methodNames, suggestion);
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
    helpers.add(method);
    definition.accept(method);
    return name;
  }

  public void addMembersTo(TypeSpec.Builder type) {
    type.addFields(constants.get(0)).addFields(caches);
    for (int i = 0; i < holders.size(); i++) {
      type.addType(
          TypeSpec.classBuilder(holders.get(i))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .addFields(constants.get(i + 1))
              .build());
    }
    helpers.forEach(helper -> type.addMethod(helper.build()));
  }

  public static String capitalized(String name) {
    return withFirst(name, Character::toUpperCase);
  }

  private static String withFirst(String name, UnaryOperator<Character> change) {
    return change.apply(name.charAt(0)) + name.substring(1);
  }
}
