package dev.thunkify.internal.generator;

/**
 * Decides whether the two sides of a {@link Handoff} spin before they park. A turn that is caught
 * by spinning earns the processor time that parking would have cost, and all spinning is paid for.
 * When the credit is gone both sides only park, for twice as many turns each time.
 *
 * <p>The side that has the turn keeps the books, except for a miss. A lost update there only makes
 * the estimate worse.
 */
final class SpinBudget {
  static final int SPINS_PER_CLOCK_READ = 32;

  // All times are in nanoseconds.

  /** Long enough for a parked thread to wake up, or the two sides would never fall into step. */
  static final long LONGEST_SPIN = 25_000;

  private static final long PARKING_COST = 2_000;
  private static final long TRIAL_CREDIT = 2 * LONGEST_SPIN;
  private static final long MAX_CREDIT = 10 * LONGEST_SPIN;
  private static final int SHORTEST_REST = 16;
  private static final int LONGEST_REST = 4096;
  private static final boolean MULTIPROCESSOR = Runtime.getRuntime().availableProcessors() > 1;

  private long credit = TRIAL_CREDIT;
  private int nextRest = SHORTEST_REST;

  /** Turns left without spinning. */
  private int rest;

  boolean allowsSpin() {
    if (rest > 0) {
      rest--;
      return false;
    }
    return MULTIPROCESSOR;
  }

  void hit(long spent) {
    // At full credit nothing is written, so the two processors need not fight over this object.
    if (credit < MAX_CREDIT || spent > PARKING_COST) {
      book(PARKING_COST - spent);
    }
  }

  void missed() {
    book(-LONGEST_SPIN);
  }

  private void book(long gain) {
    credit = Math.min(MAX_CREDIT, credit + gain);
    if (credit == MAX_CREDIT) {
      nextRest = SHORTEST_REST;
    } else if (credit <= 0) {
      credit = TRIAL_CREDIT;
      rest = nextRest;
      nextRest = Math.min(LONGEST_REST, 2 * nextRest);
    }
  }
}
