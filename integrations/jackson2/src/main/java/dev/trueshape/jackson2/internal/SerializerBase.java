package dev.trueshape.jackson2.internal;

import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;

/** A serializer that Jackson resolves and adapts to its property. */
public abstract class SerializerBase extends JsonSerializer<Object>
    implements ContextualSerializer, ResolvableSerializer {}
