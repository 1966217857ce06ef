package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Declaration;
import dev.trueshape.processor.read.element.TypeId;
import java.util.Optional;
import java.util.Set;

/**
 * What came of reading one type.
 *
 * @param declaration the model, unless the type is of the wrong kind, unresolved or not legal Java
 * @param dependencies the types, still without validators, that stand or fall with this one
 */
public record ReadResult(
    TypeId id,
    ClassName name,
    Site site,
    Optional<Declaration> declaration,
    Diagnostics diagnostics,
    Set<ClassName> dependencies) {}
