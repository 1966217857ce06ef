package dev.trueshape.jackson.internal;

import tools.jackson.databind.ValueSerializer;

/** A serializer that Jackson resolves and adapts to its property. Jackson 2 has to be told so. */
public abstract class SerializerBase extends ValueSerializer<Object> {}
