package dev.trueshape.spring.internal;

import dev.trueshape.ValidationOptions;
import tools.jackson.databind.ObjectMapper;

/** The application's options and properties. */
public record Settings(ValidationOptions options, int maxBodyBytes, boolean checkResponses) {
  /** Returns the options under which the server reads requests and writes responses. */
  public ValidationOptions ofServer() {
    return options
        .withMaxBytes(Math.max(options.maxBytes(), maxBodyBytes))
        .withCheckedWrites(checkResponses && options.checkedWrites());
  }

  /** Returns whether a mapper must be given the module, or other options, to serve responses. */
  public boolean needsOwnMapper(ObjectMapper mapper) {
    return !checkResponses || !Mappers.hasModule(mapper);
  }
}
