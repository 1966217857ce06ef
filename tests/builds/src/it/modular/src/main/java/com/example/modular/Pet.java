package com.example.modular;

import com.example.modular.api.Name;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Tag;
import org.jspecify.annotations.Nullable;

/** Its package is neither exported nor open. */
@Tag(key = "kind")
sealed interface Pet {
  enum Coat {
    @Key("short")
    SHORT
  }

  @Tag("cat")
  record Cat(Name name, Coat coat, @Nullable String note) implements Pet {}
}
