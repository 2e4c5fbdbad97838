package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.internal.time.RetryRules;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * A policy for {@link Thunk#retry}. It is immutable, and may be shared by any number of thunks.
 *
 * <pre>{@code
 * Retry policy =
 *     Retry.attempts(5)
 *         .backoff(Duration.ofMillis(100), Duration.ofSeconds(2))
 *         .jitter(0.5)
 *         .when(error -> error instanceof IOException);
 * }</pre>
 *
 * <p>No policy retries an {@link Error}, a {@link CancellationException} or an {@link
 * InterruptedException}.
 */
public final class Retry {
  private final int attempts;
  private final long firstNanos;
  private final long longestNanos;
  private final double jitter;
  private final Predicate<? super Exception> filter;

  private Retry(
      int attempts,
      long firstNanos,
      long longestNanos,
      double jitter,
      Predicate<? super Exception> filter) {
    this.attempts = attempts;
    this.firstNanos = firstNanos;
    this.longestNanos = longestNanos;
    this.jitter = jitter;
    this.filter = filter;
  }

  /**
   * Makes a policy that tries again at once, after any exception.
   *
   * @param attempts the most runs in all, the first included
   * @return the policy
   * @throws IllegalArgumentException if {@code attempts} is less than 1
   */
  @CheckReturnValue
  public static Retry attempts(int attempts) {
    if (attempts < 1) {
      throw new IllegalArgumentException(
          "attempts counts the first run too, so it must be at least 1, not " + attempts);
    }
    return new Retry(attempts, 0, 0, 0, error -> true);
  }

  /**
   * Pauses between attempts, twice as long each time. Two equal arguments give a fixed pause.
   *
   * @param first the pause after the first failure
   * @param longest the pause at which the doubling stops
   * @return a new policy
   * @throws IllegalArgumentException if {@code first} is negative or longer than {@code longest}
   */
  @CheckReturnValue
  public Retry backoff(Duration first, Duration longest) {
    requireNonNull(first, "first");
    requireNonNull(longest, "longest");
    if (first.isNegative() || first.compareTo(longest) > 0) {
      throw new IllegalArgumentException(
          "The first pause must be between zero and the longest (" + longest + "), not " + first);
    }
    return new Retry(attempts, Timer.nanos(first), Timer.nanos(longest), jitter, filter);
  }

  /**
   * Shortens each pause at random, so that clients that failed together do not return together.
   *
   * @param fraction the most that is taken off, from 0 (nothing) to 1 (the whole pause)
   * @return a new policy
   * @throws IllegalArgumentException if {@code fraction} is outside that range
   */
  @CheckReturnValue
  public Retry jitter(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("jitter must be between 0 and 1, not " + fraction);
    }
    return new Retry(attempts, firstNanos, longestNanos, fraction, filter);
  }

  /**
   * Retries only some failures, in place of any earlier filter. If the filter throws, that is the
   * outcome, with the failure suppressed on it.
   *
   * @param filter accepts the failures that are worth another attempt
   * @return a new policy
   */
  @CheckReturnValue
  public Retry when(Predicate<? super Exception> filter) {
    return new Retry(attempts, firstNanos, longestNanos, jitter, requireNonNull(filter, "filter"));
  }

  RetryRules rules() {
    return new RetryRules(attempts, firstNanos, longestNanos, jitter, filter);
  }
}
