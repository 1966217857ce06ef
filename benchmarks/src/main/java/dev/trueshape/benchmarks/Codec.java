package dev.trueshape.benchmarks;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONWriter;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.jackson.TrueshapeModule;
import java.lang.reflect.Type;
import java.util.function.UnaryOperator;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** A way to read and write any {@link Dataset}. Each is set up once for a type, and reused. */
enum Codec {
  TRUESHAPE("", Entry.Library.TRUESHAPE),
  FASTJSON("-fastjson", Entry.Library.FASTJSON),
  JACKSON("-jackson", Entry.Library.JACKSON),
  MODULE("-module", Entry.Library.MODULE);

  final String suffix;
  final Entry.Library library;

  Codec(String suffix, Entry.Library library) {
    this.suffix = suffix;
    this.library = library;
  }

  UnaryOperator<Object> reader(Type type) {
    if (this == TRUESHAPE) {
      Validator<?> validator = Validators.forType(type);
      return json -> validator.validateJson((byte[]) json).orElseThrow();
    } else if (this == FASTJSON) {
      return json -> JSON.parseObject((byte[]) json, type);
    }
    JsonMapper mapper = mapper();
    ObjectReader reader = mapper.readerFor(mapper.constructType(type));
    return json -> reader.readValue((byte[]) json);
  }

  @SuppressWarnings("unchecked") // It is given values of that type.
  UnaryOperator<Object> writer(Type type) {
    if (this == TRUESHAPE) {
      return ((Validator<Object>) Validators.forType(type))::toJsonBytes;
    } else if (this == FASTJSON) {
      return value -> JSON.toJSONBytes(value, JSONWriter.Feature.WriteMapNullValue);
    }
    JsonMapper mapper = mapper();
    return mapper.writerFor(mapper.constructType(type))::writeValueAsBytes;
  }

  private JsonMapper mapper() {
    return this == MODULE
        ? JsonMapper.builder().addModule(new TrueshapeModule()).build()
        : new JsonMapper();
  }
}
