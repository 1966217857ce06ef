package dev.trueshape;

import java.lang.reflect.RecordComponent;
import java.util.List;

/**
 * Where a component stands in the data of a validated record that travels as an object.
 *
 * @param component the component
 * @param parents the keys that lead to the object that has it, such as its union's content key
 * @param keys its key, and then its aliases; none for a rest, or for a tag outside that object; for
 *     a flattened component, all that it may have
 * @param flattened whether its own keys stand in that object
 * @param read whether it is read from data
 * @param written whether it is written
 * @see Validators#keysOf
 */
public record KeyedComponent(
    RecordComponent component,
    List<String> parents,
    List<String> keys,
    boolean flattened,
    boolean read,
    boolean written) {}
