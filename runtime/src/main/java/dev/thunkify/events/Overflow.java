package dev.thunkify.events;

/** What happens to an item that finds the {@linkplain Events#buffer buffer} full. */
public enum Overflow {
  /** The events fail with an {@link IllegalStateException}, after the items in the buffer. */
  FAIL,

  /**
   * The emitting thread waits for room, so it must be a thread that may block. Waiting threads are
   * woken in the order in which they came. The thread that subscribes or consumes would wait for
   * itself, so there the events fail as with {@link #FAIL}. They also fail if the wait is
   * interrupted.
   *
   * <p>On Java 21 to 23, do not emit from a virtual thread inside {@code synchronized}. The waiting
   * thread would occupy a carrier thread, which the consumer may need.
   */
  BLOCK,

  /** The oldest item in the buffer is {@linkplain Events#onDiscard discarded} to make room. */
  DROP_OLDEST
}
