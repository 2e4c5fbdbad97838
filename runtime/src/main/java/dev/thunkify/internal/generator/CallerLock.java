package dev.thunkify.internal.generator;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Admits one caller at a time to a generator, and never waits.
 *
 * <p>The caller writes the flag twice in each step, while the body spins on the {@link Mailbox}. So
 * the flag lies in the middle of an array, which gives it a cache line to itself. With a plain
 * {@code AtomicBoolean}, a generator's step took about a tenth longer.
 */
final class CallerLock {
  private static final int INTS_PER_CACHE_LINE = 16;
  private static final int FLAG = INTS_PER_CACHE_LINE;

  private final AtomicIntegerArray padded = new AtomicIntegerArray(2 * INTS_PER_CACHE_LINE);

  boolean tryLock() {
    return padded.compareAndSet(FLAG, 0, 1);
  }

  void unlock() {
    padded.set(FLAG, 0);
  }
}
