package dev.trueshape.processor.read.element;

import dev.trueshape.processor.diagnostic.Site;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Thrown at a type or constant that does not exist yet. Another processor may still write it. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Site site;

  public UnresolvedException(@Nullable Site site) {
    super(null, null, false, false);
    this.site = site;
  }

  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }
}
