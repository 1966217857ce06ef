package dev.trueshape.spring.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.json.JsonMapper;

/** Says at start-up which settings of the application's mappers pass validated types by. */
public final class MapperWarnings implements SmartInitializingSingleton {
  private static final Log LOG = LogFactory.getLog(MapperWarnings.class);
  private static final String JACKSON_2_MAPPER = "com.fasterxml.jackson.databind.ObjectMapper";

  private final ApplicationContext context;

  public MapperWarnings(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public void afterSingletonsInstantiated() {
    context.getBeansOfType(JsonMapper.class, false, false).forEach(MapperWarnings::check);
    ClassLoader loader = context.getClassLoader();
    if (ClassUtils.isPresent(JACKSON_2_MAPPER, loader)) {
      Class<?> type = ClassUtils.resolveClassName(JACKSON_2_MAPPER, loader);
      for (String name : context.getBeanNamesForType(type, false, false)) {
        if (!Mappers.hasJackson2Module(context.getBean(name))) {
          LOG.warn(
              "The bean '%s' is a Jackson 2 mapper, which does not check validated types. Give it the TrueshapeModule of trueshape-jackson2."
                  .formatted(name));
        }
      }
    }
  }

  private static void check(String name, ObjectMapper mapper) {
    if (!Mappers.hasModule(mapper)) {
      LOG.warn(
          "The mapper '%s' does not check validated types where your code calls it. Build it from Spring Boot's JsonMapper.Builder, or add a TrueshapeModule."
              .formatted(name));
    }
    SerializationConfig config = mapper.serializationConfig();
    PropertyNamingStrategy naming = config.getPropertyNamingStrategy();
    if (naming != null && naming != PropertyNamingStrategies.LOWER_CAMEL_CASE) {
      LOG.warn(
          "The naming strategy of the mapper '%s', %s, does not reach validated types, whose keys are their components' names. To keep your keys, give each type @Validated(naming = ...)."
              .formatted(name, naming.getClass().getSimpleName()));
    }
    JsonInclude.Include inclusion = config.getDefaultPropertyInclusion().getValueInclusion();
    if (inclusion != JsonInclude.Include.USE_DEFAULTS && inclusion != JsonInclude.Include.ALWAYS) {
      LOG.warn(
          "The default property inclusion of the mapper '%s', %s, does not reach validated types, which write a @Nullable component as null. To leave its key out, make it an Optional, or give the type @Validated(nullIsAbsent = true)."
              .formatted(name, inclusion));
    }
  }
}
