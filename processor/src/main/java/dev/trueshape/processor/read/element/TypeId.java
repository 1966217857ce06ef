package dev.trueshape.processor.read.element;

import java.util.Optional;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Names a type from one round to the next, as elements do not outlive their round. */
public record TypeId(@Nullable String module, String name) {
  public static TypeId of(TypeElement type, Elements elements) {
    ModuleElement module = elements.getModuleOf(type);
    return new TypeId(
        module == null || module.isUnnamed() ? null : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  public Optional<TypeElement> resolve(Elements elements) {
    ModuleElement home = elements.getModuleElement(module == null ? "" : module);
    TypeElement found = home == null ? null : elements.getTypeElement(home, name);
    return Optional.ofNullable(found != null ? found : elements.getTypeElement(name));
  }
}
