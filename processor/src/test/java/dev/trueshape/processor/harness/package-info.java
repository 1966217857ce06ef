/**
 * The means to compile sources with the processor and to look at what came of it. {@link
 * dev.trueshape.processor.harness.Case} describes the files in which most tests are written.
 */
package dev.trueshape.processor.harness;
