package dev.thunkify.internal.events;

import java.util.function.BooleanSupplier;

/**
 * Lets one side of a busy buffer wait a moment for the other, which costs less than parking. A side
 * that has moved few items since it last parked does not spin.
 */
final class SpinWait {
  private static final int BUSY_ITEMS = 16;

  /** Looking seldom leaves the other side its cache lines, and lets items gather. */
  private static final int PAUSES_PER_LOOK = 64;

  /** Long enough for a parked thread to wake up, or the two sides would never fall into step. */
  private static final long LONGEST_NANOS = 30_000;

  private static final boolean MULTIPROCESSOR = Runtime.getRuntime().availableProcessors() > 1;

  private volatile long takenAtLastMiss;

  /** Says whether the condition came true in time. */
  boolean until(long taken, BooleanSupplier condition) {
    if (MULTIPROCESSOR && taken - takenAtLastMiss >= BUSY_ITEMS) {
      long start = System.nanoTime();
      do {
        for (int i = 0; i < PAUSES_PER_LOOK; i++) {
          Thread.onSpinWait();
        }
        if (condition.getAsBoolean()) {
          return true;
        }
      } while (System.nanoTime() - start < LONGEST_NANOS);
    }
    takenAtLastMiss = taken;
    return false;
  }
}
