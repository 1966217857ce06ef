package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.model.Declaration;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
import java.util.Optional;
import java.util.Set;

/**
 * What came of reading one type.
 *
 * @param declaration the model, unless the type is of the wrong kind, unresolved or not legal Java
 * @param dependencies the types, still without validators, that stand or fall with this one
 */
public record Reading(
    TypeId id,
    ClassName name,
    Site site,
    Optional<Declaration> declaration,
    Problems problems,
    Set<ClassName> dependencies) {}
