package dev.trueshape.spring;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code trueshape}.
 *
 * @param maxBodySize Largest request body of a validated type. A larger one is answered with 413.
 * @param checkResponses Whether a response that breaks a constraint or a rule is refused.
 */
@ConfigurationProperties("trueshape")
record TrueshapeProperties(
    @DefaultValue("10MB") DataSize maxBodySize, @DefaultValue("true") boolean checkResponses) {
  TrueshapeProperties {
    // A body is held in one array, so -1 cannot mean no limit, as it does elsewhere in Spring.
    if (maxBodySize.toBytes() < 1 || maxBodySize.compareTo(DataSize.ofGigabytes(1)) > 0) {
      throw new IllegalArgumentException("trueshape.max-body-size must be from 1B to 1GB");
    }
  }
}
