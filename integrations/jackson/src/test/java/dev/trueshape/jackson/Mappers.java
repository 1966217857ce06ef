package dev.trueshape.jackson;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Real mappers with the module, and a short way to see what they refuse. */
final class Mappers {
  static final ObjectMapper JSON = json(ValidationOptions.defaults());
  static final ObjectMapper YAML = withModule(YAMLMapper.builder()).build();
  static final ObjectMapper CBOR = withModule(CBORMapper.builder()).build();

  static final String CAT = "{\"type\":\"cat\",\"name\":\"Tom\",\"age\":3}";
  static final String BAD_CAT = "{\"type\":\"cat\",\"name\":\" \",\"age\":-1}";
  static final Model.Cat TOM = new Model.Cat("Tom", 3);

  private Mappers() {}

  static ObjectMapper json(ValidationOptions options) {
    return JsonMapper.builder().findAndAddModules().addModule(new TrueshapeModule(options)).build();
  }

  static JsonMapper.Builder builder() {
    return withModule(JsonMapper.builder());
  }

  /** Jackson 2 knows {@code Optional} only from a module, which it finds on the class path. */
  static <B extends MapperBuilder<?, B>> B withModule(B builder) {
    return builder.findAndAddModules().addModule(new TrueshapeModule());
  }

  /** Returns why a mapper's settings cannot be honoured. */
  static String refusal(Executable action) {
    return assertThrows(InvalidDefinitionException.class, action).getMessage();
  }

  static List<Violation> violations(Executable action) {
    return assertThrows(ViolationException.class, action).violations();
  }

  /** Returns each violation's pointer and code. */
  static List<String> faults(Executable action) {
    return describe(violations(action));
  }

  static List<String> describe(List<Violation> violations) {
    return violations.stream().map(each -> each.pointer() + " " + each.code()).toList();
  }
}
