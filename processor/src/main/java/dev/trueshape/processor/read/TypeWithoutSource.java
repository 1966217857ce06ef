package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.diagnostic.Site;

/** A validated type that has neither its source in this compilation nor its validator. */
public record TypeWithoutSource(Site site, ClassName validator) {}
