package dev.trueshape.spi;

/** The keys of one record, prepared for fast lookup. */
public interface Keys {
  /** Starts a table. Components are numbered from zero in the order they are added. */
  static Builder builder() {
    return new KeysBuilder();
  }

  /**
   * Returns the key of a component, for {@link Cursor#nextKeyIs} and {@link JsonWriter#member}. It
   * is best kept as a constant.
   */
  Key key(int component);

  /** The main key of one component. */
  interface Key {}

  /** Collects a record's keys. */
  interface Builder {
    /** Adds a component whose key must be there. */
    Builder required(String key);

    /** Adds a component whose key must be there, and what to report if it is not. */
    Builder required(String key, Fault absent);

    /** Adds a component whose key may be absent. */
    Builder optional(String key);

    /** Adds the component that receives all undeclared keys. */
    Builder rest();

    /** Adds a component that has no key in this object, as its value comes from elsewhere. */
    Builder unkeyed();

    /** Adds a component whose keys stand among the record's own, and all that those may be. */
    Builder part(Keys keys);

    /** Gives the last component another key. */
    Builder alias(String key);

    /** Says that blank text is a value of the last component, even under coercion. */
    Builder text();

    /** Says that the key of the last component counts as absent if its value is null. */
    Builder nullIsAbsent();

    /** Says that the key of the last component counts as absent if its value is blank text. */
    Builder blankIsAbsent();

    /** Says that the last component is hidden from reading: its keys are passed over. */
    Builder unread();

    /** Says that the last component is hidden from writing. */
    Builder unwritten();

    /** Says that the last component has no JSON form, and so is hidden whatever the options are. */
    Builder formless();

    /** Hides a key that no component has. It is passed over, and so is neither unknown nor rest. */
    Builder ignore(String key);

    /** Declares the key of a tag that chooses this record. It may also be a component's. */
    Builder tag(Variants.Tags tags);

    /** Makes every undeclared key a violation. */
    Builder rejectUnknown();

    /** Makes the record the wrapper of a variant: a second key replaces all that it reported. */
    Builder wrapper();

    /** Returns the table. */
    Keys build();
  }
}
