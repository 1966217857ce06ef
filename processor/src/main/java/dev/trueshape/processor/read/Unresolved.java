package dev.trueshape.processor.read;

import dev.trueshape.processor.problem.Site;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Thrown at a type or constant that does not exist yet. Another processor may still write it. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Site site;

  Unresolved(@Nullable Site site) {
    super(null, null, false, false);
    this.site = site;
  }

  Optional<Site> site() {
    return Optional.ofNullable(site);
  }
}
