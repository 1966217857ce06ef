package dev.trueshape.jackson.internal.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Drops and renames the keys of an object in JSON text, and leaves its values as they are. */
public final class ObjectText {
  private ObjectText() {}

  /**
   * Returns changed text, or the same if it is no object.
   *
   * @param depth how many levels of objects are looked into
   * @param rename gives the new name for the keys that lead to a member, or null to drop it
   */
  public static byte[] rename(
      byte[] json, int depth, Function<List<String>, @Nullable String> rename)
      throws JacksonException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(json.length);
    try (JsonParser in = JsonText.parse(new String(json, StandardCharsets.UTF_8));
        JsonGenerator out = JsonText.generator(bytes)) {
      if (!in.hasToken(JsonToken.START_OBJECT)) {
        return json;
      }
      copy(in, out, List.of(), depth, rename);
    }
    return bytes.toByteArray();
  }

  private static void copy(
      JsonParser in,
      JsonGenerator out,
      List<String> parents,
      int depth,
      Function<List<String>, @Nullable String> rename)
      throws JacksonException {
    out.writeStartObject();
    while (in.nextToken() == JsonToken.PROPERTY_NAME) {
      List<String> path = append(parents, in.currentName());
      String name = rename.apply(path);
      in.nextToken();
      if (name == null) {
        in.skipChildren();
        continue;
      }
      out.writeName(name);
      if (path.size() < depth && in.hasToken(JsonToken.START_OBJECT)) {
        copy(in, out, path, depth, rename);
      } else {
        JsonText.copyValue(in, out);
      }
    }
    out.writeEndObject();
  }

  /** Returns the path to a member. */
  public static List<String> append(List<String> parents, String key) {
    return Stream.concat(parents.stream(), Stream.of(key)).toList();
  }
}
