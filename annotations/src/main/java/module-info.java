/** The annotations that describe the shape of data to Trueshape's processor. */
module dev.trueshape.annotations {
  requires static org.jspecify;

  exports dev.trueshape.annotations;
}
