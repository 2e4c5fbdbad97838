package dev.thunkify.internal.events;

import org.jspecify.annotations.Nullable;

/**
 * Takes the items of a source: either the {@link InboxWriter}, or a {@link MappingSink} before it.
 */
interface ItemSink<T extends @Nullable Object> {
  /** Does what {@link dev.thunkify.events.Emitter#emit} promises. */
  boolean emit(T item);

  /**
   * Adds an item of a {@link ProducerRun}, and waits for room if need be. An item that is not added
   * is discarded.
   *
   * @return false if the inbox is no longer open
   * @throws Exception as an await does, if the wait is interrupted or cancelled
   */
  boolean send(T item) throws Exception;

  /** Gives up an item that nobody will receive. Throws nothing. */
  void discard(T item);

  /** Says whether {@link #discard} would call any action of the user's. */
  boolean hasDiscardAction();
}
