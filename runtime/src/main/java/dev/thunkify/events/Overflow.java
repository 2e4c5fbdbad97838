package dev.thunkify.events;

/** What becomes of an item that finds the {@linkplain Events#buffer buffer} full. */
public enum Overflow {
  /** The events fail with an {@link IllegalStateException}, after the items in the buffer. */
  FAIL,

  /**
   * The emitting thread waits for room, so it must be one that may block. The thread that is
   * subscribing or consuming would wait for itself: there, and if the wait is interrupted, the
   * events fail as with {@link #FAIL}.
   */
  BLOCK,

  /** The oldest item in the buffer is {@linkplain Events#onDiscard discarded} to make room. */
  DROP_OLDEST
}
