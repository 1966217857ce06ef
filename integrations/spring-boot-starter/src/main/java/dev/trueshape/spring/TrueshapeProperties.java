package dev.trueshape.spring;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code trueshape}.
 *
 * @param maxBodySize Largest request body of a validated type. A larger one is answered with 413.
 */
@ConfigurationProperties("trueshape")
record TrueshapeProperties(@DefaultValue("10MB") DataSize maxBodySize) {
  TrueshapeProperties {
    // A body is held in one array. Elsewhere in Spring, -1 means no limit; here there always is
    // one.
    if (maxBodySize.toBytes() < 1 || maxBodySize.compareTo(DataSize.ofGigabytes(1)) > 0) {
      throw new IllegalArgumentException("trueshape.max-body-size must be from 1B to 1GB");
    }
  }
}
