package dev.trueshape.jackson.internal.hiding;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import dev.trueshape.jackson.internal.JacksonsOwn;
import dev.trueshape.jackson.internal.text.JsonText;
import dev.trueshape.jackson.internal.text.ObjectText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.PropertyFilter;
import tools.jackson.databind.util.NameTransformer;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Copies the members that a validator wrote for a record, but for those that Jackson would not have
 * written. A member that the user's own code would have written, perhaps masked, is left to it.
 */
public final class RecordWriter {
  /** For a type of which Jackson hides nothing. */
  public static final RecordWriter PLAIN = new RecordWriter(List.of());

  private final List<Member> members;
  private final Map<List<String>, Member> byPath = new HashMap<>();
  private final Set<List<String>> parents = new HashSet<>();

  /**
   * A component that its validator writes.
   *
   * @param writer how Jackson would write it, or null if it would not
   * @param custom whether that runs the user's code, or hides a part of the value
   */
  private record Member(
      MappedComponent mapped, @Nullable BeanPropertyWriter writer, boolean custom) {}

  /**
   * The circumstances of one value.
   *
   * @param names what the property that holds it hides
   * @param keys how that property renames the keys, if it is unwrapped
   */
  public record Call(
      Object record,
      NameFilter names,
      @Nullable PropertyFilter filter,
      NameTransformer keys,
      SerializationContext context) {}

  private RecordWriter(List<Member> members) {
    this.members = members;
    for (Member member : members) {
      for (List<String> path : member.mapped.paths()) {
        byPath.put(path, member);
        parents.add(path.subList(0, path.size() - 1));
      }
    }
  }

  /** Returns the writer of a record, given the properties that Jackson would write. */
  public static RecordWriter of(
      BeanDescription record, List<BeanPropertyWriter> writers, SerializationConfig config) {
    List<Member> members = new ArrayList<>();
    List<MappedComponent> all = new ArrayList<>(MappedComponent.allOf(record, config));
    all.addAll(MappedComponent.derivedOf(record, config));
    for (MappedComponent each : all) {
      boolean isAnyGetter = each.paths().isEmpty() && record.findAnyGetter() != null;
      if ((each.keyed() == null || each.keyed().written()) && !isAnyGetter) {
        BeanPropertyWriter writer = writerOf(each, writers);
        members.add(new Member(each, writer, writer != null && isCustom(writer)));
      }
    }
    return new RecordWriter(members);
  }

  private static @Nullable BeanPropertyWriter writerOf(
      MappedComponent component, List<BeanPropertyWriter> writers) {
    AnnotatedMember accessor =
        component.property() == null ? null : component.property().getAccessor();
    return writers.stream()
        .filter(writer -> accessor != null && accessor.equals(writer.getMember()))
        .findFirst()
        .orElse(null);
  }

  private static boolean isCustom(BeanPropertyWriter writer) {
    JsonSerialize how = writer.getAnnotation(JsonSerialize.class);
    return !JacksonsOwn.isPartOfJackson(writer.getClass())
        || (writer.hasSerializer()
            && !JacksonsOwn.isPartOfJackson(writer.getSerializer().getClass()))
        || (how != null
            && !Stream.of(
                    how.converter(),
                    how.contentConverter(),
                    how.contentUsing(),
                    how.as(),
                    how.contentAs())
                .allMatch(named -> named == Void.class || JacksonsOwn.isPartOfJackson(named)))
        || !NameFilter.forWriting(writer).isEmpty()
        || writer.getAnnotation(JsonFilter.class) != null
        || writer.getAnnotation(JsonIdentityReference.class) != null;
  }

  /** Returns whether some member is left to Jackson. */
  public boolean hasCustomMembers() {
    return members.stream().anyMatch(Member::custom);
  }

  /**
   * Returns whether every member is copied as it is, unless there is a filter or a list of names.
   */
  public boolean copiesAll(@Nullable Class<?> view) {
    for (Member member : members) {
      if (member.custom
          || member.writer == null
          || member.mapped.isHiddenBy(view, NameFilter.NONE)) {
        return false;
      }
    }
    return true;
  }

  /** Fails if a component is to be hidden that has no key to leave out, as in a tuple. */
  public void requireKeys(Call call) throws JacksonException {
    for (Member member : members) {
      boolean lacksKey =
          member.mapped.paths().isEmpty() || (member.custom && member.mapped.isFlattened());
      if (lacksKey && !isCopied(member, call)) {
        call.context.reportBadDefinition(
            call.record.getClass(),
            "The mapper's view, filter, mix-ins or serializers hide or change "
                + member.mapped
                + ", which Trueshape cannot honour, as it has no key. Write a record that lacks it.");
      }
    }
  }

  private static boolean isCopied(Member member, Call call) throws JacksonException {
    BeanPropertyWriter writer = member.writer;
    if (writer == null
        || member.custom
        || member.mapped.isHiddenBy(call.context.getActiveView(), call.names)) {
      return false;
    }
    try (JsonParser nothing = JsonText.parse("null");
        TokenBuffer trial = call.context.bufferForValueConversion()) {
      trial.writeStartObject();
      CopyingWriter copy = new CopyingWriter(writer, writer.getName(), nothing);
      write(copy, trial, call);
      return copy.isDone();
    }
  }

  /** Copies the members of the object that a parser is on, without its braces. */
  public void writeMembers(JsonParser json, JsonGenerator out, Call call) throws JacksonException {
    writeMembers(List.of(), json, out, call);
  }

  private void writeMembers(List<String> within, JsonParser json, JsonGenerator out, Call call)
      throws JacksonException {
    while (json.nextToken() == JsonToken.PROPERTY_NAME) {
      String key = json.currentName();
      String name = within.isEmpty() ? call.keys.transform(key) : key;
      List<String> path = ObjectText.append(within, key);
      Member member = byPath.get(path);
      json.nextToken();
      if (member != null) {
        writeMember(member, name, json, out, call);
      } else if (parents.contains(path)) {
        out.writeName(name);
        out.writeStartObject(call.record);
        writeMembers(path, json, out, call);
        out.writeEndObject();
      } else if (!call.names.ignored().contains(key)) {
        out.writeName(name); // A tag, or an entry of a rest.
        JsonText.writeValue(json, out);
      }
      json.skipChildren(); // If it was not copied.
    }
  }

  private static void writeMember(
      Member member, String name, JsonParser json, JsonGenerator out, Call call)
      throws JacksonException {
    BeanPropertyWriter writer = member.writer;
    if (writer != null && !member.mapped.isHiddenBy(call.context.getActiveView(), call.names)) {
      write(
          member.custom ? renamed(writer, name) : new CopyingWriter(writer, name, json), out, call);
    }
  }

  /** A user's subclass cannot be copied under another name, and so keeps Jackson's. */
  private static BeanPropertyWriter renamed(BeanPropertyWriter writer, String name) {
    return writer.getClass() != BeanPropertyWriter.class
        ? writer
        : writer.rename(
            new NameTransformer() {
              @Override
              public String transform(String old) {
                return name;
              }

              @Override
              public String reverse(String renamed) {
                return writer.getName();
              }
            });
  }

  private static void write(BeanPropertyWriter writer, JsonGenerator out, Call call)
      throws JacksonException {
    try {
      if (call.filter == null) {
        writer.serializeAsProperty(call.record, out, call.context);
      } else {
        call.filter.serializeAsProperty(call.record, out, call.context, writer);
      }
    } catch (Exception e) {
      throw DatabindException.from(out, "Could not write " + writer.getName(), e);
    }
  }
}
