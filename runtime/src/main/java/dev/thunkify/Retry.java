package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.internal.time.RetryRules;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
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
 * InterruptedException}, not even as the cause of a {@code CompletionException}.
 */
public final class Retry {
  /** Hears of each further attempt, for {@link #onRetry}. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Called before the pause, on the thread that ended the failed attempt. It should not block.
     *
     * @param attempt the number of the attempt that failed, from 1
     * @param failure what that attempt failed with
     * @param pause the time until the next attempt
     * @throws Exception to give up; it becomes the outcome
     */
    void onRetry(int attempt, Exception failure, Duration pause) throws Exception;
  }

  private final RetryRules rules;

  private Retry(RetryRules rules) {
    this.rules = rules;
  }

  /**
   * Makes a policy that retries after any exception, without a pause.
   *
   * @param attempts the largest number of attempts, including the first
   * @return the policy
   * @throws IllegalArgumentException if {@code attempts} is less than 1
   */
  @CheckReturnValue
  public static Retry attempts(int attempts) {
    if (attempts < 1) {
      throw new IllegalArgumentException(
          "attempts counts the first run too, so it must be at least 1, not " + attempts);
    }
    return new Retry(RetryRules.of(attempts));
  }

  /**
   * Pauses between attempts, and doubles the pause each time. For a fixed pause, pass the same
   * duration twice.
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
    return new Retry(rules.withBackoff(Timer.nanos(first), Timer.nanos(longest)));
  }

  /**
   * Shortens each pause at random, so that clients that failed at the same time do not all retry at
   * the same time.
   *
   * @param fraction the largest part of the pause to take off, from 0 (nothing) to 1 (the whole
   *     pause)
   * @return a new policy
   * @throws IllegalArgumentException if {@code fraction} is outside that range
   */
  @CheckReturnValue
  public Retry jitter(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("jitter must be between 0 and 1, not " + fraction);
    }
    return new Retry(rules.withJitter(fraction));
  }

  /**
   * Retries only the failures that a filter accepts. This replaces any earlier filter. If the
   * filter throws, its exception becomes the outcome, and the failure is suppressed on it.
   *
   * <p>If the failure is a {@link java.util.concurrent.CompletionException}, as thrown by {@code
   * join}, the filter is first asked about its cause. If it rejects the cause, it is also asked
   * about the {@code CompletionException} itself.
   *
   * @param filter accepts the failures that are worth another attempt
   * @return a new policy
   */
  @CheckReturnValue
  public Retry when(Predicate<? super Exception> filter) {
    return new Retry(rules.withFilter(requireNonNull(filter, "filter")));
  }

  /**
   * Lets a failure ask for its own pause, as with HTTP's {@code Retry-After}. It replaces any
   * earlier such function. The pause is taken as it is, with no jitter and no cap, so cap it in the
   * function. A negative one counts as zero.
   *
   * @param asked gives the pause, or empty to leave it to the backoff. It is called only if another
   *     attempt follows. What it throws is the outcome, with the failure suppressed on it.
   * @return a new policy
   */
  @CheckReturnValue
  public Retry delay(Function<? super Exception, Optional<Duration>> asked) {
    return new Retry(rules.withAsked(requireNonNull(asked, "asked")));
  }

  /**
   * Tells a listener of each further attempt, in place of any earlier listener.
   *
   * @param listener called only if another attempt follows. What it throws is the outcome, with the
   *     failure suppressed on it.
   * @return a new policy
   */
  @CheckReturnValue
  public Retry onRetry(Listener listener) {
    return new Retry(rules.withListener(requireNonNull(listener, "listener")));
  }

  RetryRules rules() {
    return rules;
  }
}
