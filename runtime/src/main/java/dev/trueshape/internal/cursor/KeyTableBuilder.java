package dev.trueshape.internal.cursor;

import dev.trueshape.spi.Fault;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.Variants;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a record's keys, and lays them out in the order that {@link KeyTable} expects. */
public final class KeyTableBuilder implements Keys.Builder {
  private final List<Member> members = new ArrayList<>();
  private final Map<String, TagTable> tags = new LinkedHashMap<>();
  private int components;
  private int rest = KeyTable.NO_COMPONENT;
  private boolean rejectsUnknown;

  private static final class Member {
    final String key;
    final int component;
    final @Nullable Fault absent;
    final List<String> aliases = new ArrayList<>();
    boolean text;

    Member(String key, int component, @Nullable Fault absent) {
      this.key = key;
      this.component = component;
      this.absent = absent;
    }
  }

  @Override
  public Keys.Builder required(String key) {
    return required(key, Fault.required());
  }

  @Override
  public Keys.Builder required(String key, Fault absent) {
    members.add(new Member(key, components++, absent));
    return this;
  }

  @Override
  public Keys.Builder optional(String key) {
    members.add(new Member(key, components++, null));
    return this;
  }

  @Override
  public Keys.Builder rest() {
    rest = components++;
    return this;
  }

  @Override
  public Keys.Builder unkeyed() {
    components++;
    return this;
  }

  @Override
  public Keys.Builder alias(String key) {
    members.get(members.size() - 1).aliases.add(key);
    return this;
  }

  @Override
  public Keys.Builder text() {
    members.get(members.size() - 1).text = true;
    return this;
  }

  @Override
  public Keys.Builder tag(Variants.Tags table) {
    tags.put(((TagTable) table).key.name(0), (TagTable) table);
    return this;
  }

  @Override
  public Keys.Builder rejectUnknown() {
    rejectsUnknown = true;
    return this;
  }

  @Override
  public Keys build() {
    List<Member> all = withTagsFirst();
    List<String> names = new ArrayList<>();
    List<KeyTable.Entry> entries = new ArrayList<>();
    for (Member member : all) {
      int index = names.size();
      names.add(member.key);
      entries.add(entry(member, index, index < Long.SIZE ? 1L << index : 0));
    }
    for (int main = 0; main < all.size(); main++) {
      for (String alias : all.get(main).aliases) {
        names.add(alias);
        entries.add(entry(all.get(main), main, 0));
      }
    }
    return new KeyTable(names, entries, components, rest, rejectsUnknown);
  }

  private List<Member> withTagsFirst() {
    List<String> bare = new ArrayList<>(tags.keySet());
    for (Member member : members) {
      bare.remove(member.key);
    }
    List<Member> all = new ArrayList<>();
    for (String key : bare) {
      all.add(new Member(key, KeyTable.NO_COMPONENT, null));
    }
    all.addAll(members);
    return all;
  }

  private KeyTable.Entry entry(Member member, int main, long bit) {
    TagTable table = tags.get(member.key);
    return new KeyTable.Entry(
        member.component, main, bit, member.absent, member.text || table != null, table);
  }
}
