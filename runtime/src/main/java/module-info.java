/** Validators, their results, and what generated validators call. */
module dev.trueshape {
  requires transitive dev.trueshape.annotations;
  requires static org.jspecify;

  exports dev.trueshape;
  exports dev.trueshape.spi;
}
