module com.example.modular {
  requires dev.trueshape;
  requires static jakarta.validation;
  requires static org.jspecify;

  exports com.example.modular.api;
}
