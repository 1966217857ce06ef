/**
 * A checker of GeoJSON (RFC 7946), which is tagged unions and tuples all the way down. The format
 * starts at {@link dev.trueshape.examples.geojson.GeoJson}, and the program at {@link
 * dev.trueshape.examples.geojson.Checker}.
 */
@NullMarked
package dev.trueshape.examples.geojson;

import org.jspecify.annotations.NullMarked;
