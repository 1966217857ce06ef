/** What YAML has beyond JSON: aliases, merge keys and tags. */
@NullMarked
package dev.trueshape.jackson.internal.yaml;

import org.jspecify.annotations.NullMarked;
