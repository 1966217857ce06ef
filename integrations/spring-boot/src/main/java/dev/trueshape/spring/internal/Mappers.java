package dev.trueshape.spring.internal;

import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.TrueshapeModule;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.ObjectMapper;

/** Gives Jackson's mappers the module. */
public final class Mappers {
  private Mappers() {}

  public static boolean hasModule(ObjectMapper mapper) {
    return mapper.registeredModules().stream().anyMatch(TrueshapeModule.class::isInstance);
  }

  /** Returns whether something is a Jackson 2 mapper with that version's module, or has one. */
  public static boolean hasJackson2Module(@Nullable Object mapperOrCodec) {
    Object mapper = call(mapperOrCodec, "getObjectMapper");
    return call(mapper == null ? mapperOrCodec : mapper, "getRegisteredModuleIds")
            instanceof Set<?> modules
        && modules.contains("dev.trueshape.jackson2.TrueshapeModule");
  }

  private static @Nullable Object call(@Nullable Object target, String getter) {
    Method method = target == null ? null : ReflectionUtils.findMethod(target.getClass(), getter);
    return method != null && method.trySetAccessible()
        ? ReflectionUtils.invokeMethod(method, target)
        : null;
  }

  /** Returns whether the module can serve a mapper. XML has no tokens for lists or numbers. */
  public static boolean takesModule(ObjectMapper mapper) {
    return !"XML".equals(mapper.tokenStreamFactory().getFormatName());
  }

  /** Returns a copy of a mapper that has the module, under some options. */
  @SuppressWarnings("unchecked") // A mapper's builder builds its own class.
  public static <M extends ObjectMapper> M withModule(M mapper, ValidationOptions options) {
    return (M) mapper.rebuild().addModule(new TrueshapeModule(options)).build();
  }
}
