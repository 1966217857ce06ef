package dev.trueshape.spi;

import dev.trueshape.internal.table.HiddenKeys;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.violation.RawViolation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a record's keys, and lays them out in the order that {@link KeyTable} expects. */
final class KeysBuilder implements Keys.Builder {
  private final List<KeyTable.Entry> members = new ArrayList<>();
  private final Map<String, KeyTable.Entry> aliases = new LinkedHashMap<>();
  private final Map<String, TagTable> tags = new LinkedHashMap<>();
  private final Map<Integer, KeyTable> parts = new HashMap<>();
  private int components;
  private int rest = KeyTable.NO_COMPONENT;
  private boolean rejectsUnknown;
  private boolean wraps;
  private final HiddenKeys hidden = new HiddenKeys();

  @Override
  public Keys.Builder required(String key) {
    return add(key, RawViolation.required());
  }

  @Override
  public Keys.Builder required(String key, Fault absent) {
    return add(key, ((FaultHandle) absent).target());
  }

  @Override
  public Keys.Builder optional(String key) {
    return add(key, null);
  }

  private Keys.Builder add(String key, @Nullable RawViolation absent) {
    members.add(new KeyTable.Entry(key, components++, absent));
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
  public Keys.Builder part(Keys keys) {
    parts.put(components, ((KeysHandle) keys).target());
    return unkeyed();
  }

  @Override
  public Keys.Builder alias(String key) {
    aliases.put(key, last());
    return this;
  }

  @Override
  public Keys.Builder text() {
    last().text = true;
    return this;
  }

  @Override
  public Keys.Builder nullIsAbsent() {
    last().nullIsAbsent = true;
    return this;
  }

  @Override
  public Keys.Builder blankIsAbsent() {
    last().blankIsAbsent = true;
    return this;
  }

  private KeyTable.Entry last() {
    return members.get(members.size() - 1);
  }

  @Override
  public Keys.Builder unread() {
    hidden.unread.set(components - 1);
    return this;
  }

  @Override
  public Keys.Builder unwritten() {
    hidden.unwritten.set(components - 1);
    return this;
  }

  @Override
  public Keys.Builder formless() {
    hidden.formless.set(components - 1);
    return unread().unwritten();
  }

  @Override
  public Keys.Builder ignore(String key) {
    hidden.ignored.add(key);
    return this;
  }

  @Override
  public Keys.Builder tag(Variants.Tags handle) {
    TagTable table = ((TagsHandle) handle).target();
    tags.put(table.key.name(0), table);
    return this;
  }

  @Override
  public Keys.Builder rejectUnknown() {
    rejectsUnknown = true;
    return this;
  }

  @Override
  public Keys.Builder wrapper() {
    wraps = true;
    return this;
  }

  @Override
  public Keys build() {
    List<KeyTable.Entry> entries = withTagsFirst();
    for (int key = 0; key < entries.size(); key++) {
      KeyTable.Entry entry = entries.get(key);
      entry.main = key;
      boolean needsCare =
          hidden.isUnread(entry.component) || entry.nullIsAbsent || entry.blankIsAbsent;
      entry.bit = key < Long.SIZE && !needsCare ? 1L << key : 0;
      entry.tags = tags.get(entry.name);
      entry.text |= entry.tags != null;
    }
    for (Map.Entry<String, KeyTable.Entry> each : aliases.entrySet()) {
      KeyTable.Entry main = each.getValue();
      KeyTable.Entry alias = new KeyTable.Entry(each.getKey(), main.component, main.absent);
      alias.main = main.main;
      alias.tags = main.tags;
      alias.text = main.text;
      alias.nullIsAbsent = main.nullIsAbsent;
      alias.blankIsAbsent = main.blankIsAbsent;
      entries.add(alias);
    }
    return new KeysHandle(
        new KeyTable(entries, components, rest, rejectsUnknown, wraps, Map.copyOf(parts), hidden));
  }

  private List<KeyTable.Entry> withTagsFirst() {
    List<String> bare = new ArrayList<>(tags.keySet());
    for (KeyTable.Entry member : members) {
      bare.remove(member.name);
    }
    List<KeyTable.Entry> all = new ArrayList<>();
    for (String key : bare) {
      all.add(new KeyTable.Entry(key, KeyTable.NO_COMPONENT, null));
    }
    all.addAll(members);
    return all;
  }
}
