package dev.trueshape.spi;

import dev.trueshape.annotations.Key;
import dev.trueshape.internal.Handle;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.table.KeyTable;

/** Stands for a record's table of keys. */
record KeysHandle(KeyTable target) implements Keys, Handle<KeyTable> {
  @Override
  public Key key(int component) {
    return new KeyHandle(target.startOf(component));
  }

  /** HotSpot trusts a record's fields, so where this is a constant, so is its token. */
  private record KeyHandle(Token target) implements Key, Handle<Token> {}
}
