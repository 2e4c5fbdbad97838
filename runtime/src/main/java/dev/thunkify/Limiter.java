package dev.thunkify;

import dev.thunkify.internal.limit.Permits;

/**
 * A limit on how many runs are in flight, for {@link Thunk#limit}. Any thunks on any threads may
 * share one. Permits are given first come, first served, and a waiting run holds no thread.
 *
 * <pre>{@code
 * Limiter database = Limiter.of(8);
 * Thunk<Row> row = store.get("a").timeout(Duration.ofSeconds(2)).limit(database);
 * }</pre>
 *
 * <p>The queue has no bound. To shed load, put a {@link Thunk#timeout} outside the limit.
 */
public final class Limiter {
  final Permits permits;

  private Limiter(Permits permits) {
    this.permits = permits;
  }

  /**
   * Makes a limiter.
   *
   * @param permits the most runs in flight
   * @return the limiter
   * @throws IllegalArgumentException if {@code permits} is less than 1
   */
  @CheckReturnValue
  public static Limiter of(int permits) {
    if (permits < 1) {
      throw new IllegalArgumentException("permits must be at least 1, not " + permits);
    }
    return new Limiter(new Permits(permits));
  }

  /** Says how many permits are in use and how many runs wait, for a log. */
  @Override
  public String toString() {
    return "Limiter(" + permits + ")";
  }
}
