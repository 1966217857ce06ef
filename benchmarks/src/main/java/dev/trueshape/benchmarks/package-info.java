/** The workloads, the proof that the contenders agree, the measurements and their report. */
@NullMarked
package dev.trueshape.benchmarks;

import org.jspecify.annotations.NullMarked;
