/**
 * The records that every contender reads and checks. Trueshape needs neither {@code @NotNull} nor
 * {@code @Valid}: they make the peers test what it tests. The package is not null-marked, as
 * avaje-validator would then test each component for null twice.
 */
package dev.trueshape.benchmarks.model;
