package dev.thunkify.internal.iteration;

import java.util.function.BooleanSupplier;

/**
 * Lets a thread spin for a moment before it parks, for as long as that saves time.
 *
 * <p>The budget is an account. A wait that ends during the spin earns the time that parking would
 * have cost, and all time spent spinning is taken off. When the credit is gone, the next waits do
 * not spin at all. After that rest the budget tries again, and each failed trial doubles the rest.
 *
 * <p>The fields are not synchronized, because a lost update only makes the estimate worse.
 */
public final class SpinBudget {
  private static final int PAUSES_PER_CLOCK_READ = 32;

  /** Long enough for a parked thread to wake up, or the two sides would never fall into step. */
  private static final long LONGEST_SPIN_NANOS = 25_000;

  private static final long PARKING_COST_NANOS = 2_000;
  private static final long TRIAL_CREDIT_NANOS = 2 * LONGEST_SPIN_NANOS;
  private static final long MAX_CREDIT_NANOS = 10 * LONGEST_SPIN_NANOS;
  private static final int SHORTEST_REST = 16;
  private static final int LONGEST_REST = 4096;
  private static final boolean MULTIPROCESSOR = Runtime.getRuntime().availableProcessors() > 1;

  private final int pausesPerLook;
  private long creditNanos = TRIAL_CREDIT_NANOS;
  private int nextRest = SHORTEST_REST;

  /** How many more waits are not to spin. */
  private int rest;

  private SpinBudget(int pausesPerLook, int rest) {
    this.pausesPerLook = pausesPerLook;
    this.rest = rest;
  }

  /** Makes a budget for two threads that take turns, so that each looks as often as it can. */
  public static SpinBudget forTurns() {
    return new SpinBudget(1, 0);
  }

  /**
   * Makes a budget for one end of a buffer. Looking seldom leaves the other end its cache lines and
   * lets items gather. It begins with a rest, so that a short subscription never spins.
   */
  public static SpinBudget forBuffer() {
    return new SpinBudget(2 * PAUSES_PER_CLOCK_READ, SHORTEST_REST);
  }

  /** Counts one wait, and says whether it may call {@link #spinUntil}. */
  public boolean allowsSpin() {
    if (rest > 0) {
      rest--;
      return false;
    }
    return MULTIPROCESSOR;
  }

  /** Spins until the condition holds. Returns false if that takes too long. */
  public boolean spinUntil(BooleanSupplier condition) {
    long began = 0;
    long spent = 0;
    for (int pauses = 1; spent <= LONGEST_SPIN_NANOS; pauses++) {
      // The count is a power of two.
      if ((pauses & (pausesPerLook - 1)) == 0 && condition.getAsBoolean()) {
        hit(spent);
        return true;
      }
      Thread.onSpinWait();
      if (pauses % PAUSES_PER_CLOCK_READ == 0) {
        long now = System.nanoTime();
        began = pauses == PAUSES_PER_CLOCK_READ ? now : began;
        spent = now - began;
      }
    }
    missed();
    return false;
  }

  void hit(long spentNanos) {
    // At full credit nothing is written, so the two processors need not fight over this object.
    if (creditNanos < MAX_CREDIT_NANOS || spentNanos > PARKING_COST_NANOS) {
      book(PARKING_COST_NANOS - spentNanos);
    }
  }

  void missed() {
    book(-LONGEST_SPIN_NANOS);
  }

  private void book(long gainNanos) {
    creditNanos = Math.min(MAX_CREDIT_NANOS, creditNanos + gainNanos);
    if (creditNanos == MAX_CREDIT_NANOS) {
      nextRest = SHORTEST_REST;
    } else if (creditNanos <= 0) {
      creditNanos = TRIAL_CREDIT_NANOS;
      rest = nextRest;
      nextRest = Math.min(LONGEST_REST, 2 * nextRest);
    }
  }
}
