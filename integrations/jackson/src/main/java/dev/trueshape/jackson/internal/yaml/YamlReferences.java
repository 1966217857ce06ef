package dev.trueshape.jackson.internal.yaml;

import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.text.JsonText;
import dev.trueshape.jackson.internal.text.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;

/**
 * The aliases and merge keys of one YAML value. Its JSON text cannot hold them, so they are noted
 * beside it by their positions, which count its tokens from zero.
 */
public final class YamlReferences {
  /** Jackson gives a key no type. These plain scalars are strings under every schema it has. */
  private static final Pattern SURELY_A_STRING =
      Pattern.compile("(?is)(?!(?:true|false|null)$)[\\p{L}_/].*");

  private final JsonParser in;
  private final Map<String, Anchor> anchorsByName = new HashMap<>();
  private final Map<Integer, Integer> anchorsByAlias = new HashMap<>();
  private final Set<Integer> mergeKeys = new HashSet<>();
  private int position;

  /** Where an anchor stands, and why it cannot be used, if it cannot. */
  private record Anchor(int position, @Nullable Refusal unusable) {}

  private YamlReferences(JsonParser in) {
    this.in = in;
    this.position = JsonText.startsInsideObject(in) ? 1 : 0;
  }

  /** Does what {@link JsonText#read} does, and resolves aliases and merge keys. */
  public static byte[] resolve(JsonParser in, ValidationOptions options) throws JacksonException {
    YamlReferences references = new YamlReferences(in);
    byte[] json = JsonText.read(in, options.maxBytes(), references::note);
    boolean none = references.anchorsByAlias.isEmpty() && references.mergeKeys.isEmpty();
    if (none || json.length > options.maxBytes()) {
      return json;
    }
    return new YamlComposer(references, options).compose(json).toJson(options.maxBytes());
  }

  /** Refuses a merge key in a map whose keys alone are validated. */
  public static void refuseMergeKey(JsonParser in, String key) throws JacksonException {
    if (in.hasToken(JsonToken.PROPERTY_NAME) && mayMerge(YamlToken.of(in), key)) {
      throw Refusal.MERGE_IN_JACKSONS_MAP.at(List.of(key));
    }
  }

  /** Returns the position that an alias stands for, or null if the token is no alias. */
  @Nullable Integer anchorOf(int position) {
    return anchorsByAlias.get(position);
  }

  Set<Integer> usedAnchors() {
    return new HashSet<>(anchorsByAlias.values());
  }

  boolean isMergeKey(int position) {
    return mergeKeys.contains(position);
  }

  private void note(TokenStreamContext place) throws JacksonException {
    if (!in.currentToken().isStructEnd()) {
      YamlToken token = YamlToken.of(in);
      checkTag(token.tag(), place);
      if (in.hasToken(JsonToken.PROPERTY_NAME)) {
        noteKey(token, place);
      } else if (in.hasToken(JsonToken.VALUE_STRING)) {
        noteString(token, place);
      }
      if (token.anchor() != null) {
        anchorsByName.put(token.anchor(), new Anchor(position, whyUnusable(token)));
      }
    }
    position++;
  }

  private void checkTag(@Nullable String tag, TokenStreamContext place) {
    JsonToken token = in.currentToken();
    if (tag != null
        && !YamlTags.fits(tag, token)
        && !(position == 0 && YamlTags.mayBeTypeId(tag, token))) {
      throw Refusal.TAG.at(place);
    }
  }

  private void noteKey(YamlToken key, TokenStreamContext place) throws JacksonException {
    if (mayMerge(key, in.currentName())) {
      if (key.hidden() != null) {
        throw key.hidden().at(place);
      }
      mergeKeys.add(position);
    }
  }

  private void noteString(YamlToken string, TokenStreamContext place) throws JacksonException {
    Anchor anchor = anchorsByName.get(in.getString());
    // In a buffer, the one trace of an alias is a string that spells the name of an anchor.
    if (string.alias() || (string.hidden() == Refusal.BUFFERED && anchor != null)) {
      if (string.hidden() != null) {
        throw string.hidden().at(place);
      } else if (anchor == null) {
        throw Refusal.NO_ANCHOR.at(place);
      } else if (anchor.unusable() != null) {
        throw anchor.unusable().at(place);
      }
      anchorsByAlias.put(position, anchor.position());
    }
  }

  private @Nullable Refusal whyUnusable(YamlToken anchored) throws JacksonException {
    if (anchored.hidden() != null || !in.hasToken(JsonToken.PROPERTY_NAME)) {
      return anchored.hidden();
    }
    boolean string =
        anchored.tag() == null
            && (!anchored.plain() || SURELY_A_STRING.matcher(in.currentName()).matches());
    return string ? null : Refusal.ALIAS_OF_KEY;
  }

  private static boolean mayMerge(YamlToken key, String name) {
    return key.tag() == null
        ? name.equals("<<") && (key.plain() || key.hidden() != null)
        : YamlTags.isMerge(key.tag());
  }
}
