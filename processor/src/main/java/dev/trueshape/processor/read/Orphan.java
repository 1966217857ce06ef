package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.problem.Site;

/** A validated type that has neither its source in this compilation nor its validator. */
public record Orphan(Site site, ClassName validator) {}
