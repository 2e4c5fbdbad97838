package dev.thunkify.internal.events;

import org.jspecify.annotations.Nullable;

/** Takes the items of a source: either the {@link Inbox}, or a {@link MappingSink} before it. */
interface ItemSink<T extends @Nullable Object> {
  /** Does what {@link dev.thunkify.events.Emitter#emit} promises. */
  boolean emit(T item);

  /** Gives up an item that nobody will receive. Throws nothing. */
  void discard(T item);

  /** Says whether {@link #discard} would call any action of the user's. */
  boolean hasDiscardAction();
}
