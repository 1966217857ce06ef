/** Makes a Jackson mapper read and write validated types through their validators. */
module dev.trueshape.jackson {
  requires transitive dev.trueshape;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports dev.trueshape.jackson;
}
