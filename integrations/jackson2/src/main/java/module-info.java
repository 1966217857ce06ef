/** Makes a Jackson 2 mapper read and write validated types through their validators. */
@SuppressWarnings("module") // The digit is Jackson's version, and not this module's.
module dev.trueshape.jackson2 {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.trueshape;
  requires static org.jspecify;

  exports dev.trueshape.jackson2;
}
