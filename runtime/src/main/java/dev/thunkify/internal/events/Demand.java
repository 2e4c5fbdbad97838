package dev.thunkify.internal.events;

/**
 * Works out when to ask a source with back-pressure for more items, and for how many. The source is
 * kept one window ahead of the consumer, and is asked again when half of the window has been taken.
 * All counts are totals since the subscription began.
 */
final class Demand {
  private final Buffer<?> buffer;
  private final int window;

  /** The most that the consumer will take. */
  private final long limit;

  /** Guarded by the inbox's lock. */
  private long requested;

  /** How many items must have been taken before the next request. Written under that lock. */
  private volatile long dueAt = Long.MAX_VALUE;

  Demand(Buffer<?> buffer, int window, long limit) {
    this.buffer = buffer;
    this.window = window;
    this.limit = limit;
  }

  /** Makes the first request due. */
  void begin() {
    dueAt = 0;
  }

  boolean isDue() {
    return buffer.taken() >= dueAt;
  }

  /**
   * Records the next request and gives its size, or 0 if none is due. The caller must hold the
   * inbox's lock.
   */
  long claim() {
    long taken = buffer.taken();
    if (taken < dueAt) {
      return 0;
    }
    // Items that the source sent without being asked take up room too.
    long expected = Math.max(requested, buffer.added());
    requested = Math.max(expected, Math.min(taken + window, limit));
    dueAt = requested - window / 2;
    return requested - expected;
  }
}
