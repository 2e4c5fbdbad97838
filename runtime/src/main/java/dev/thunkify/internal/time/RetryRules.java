package dev.thunkify.internal.time;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Retry;
import dev.thunkify.internal.failure.Failures;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a {@link Retry} says. */
public record RetryRules(
    int attempts,
    long firstNanos,
    long longestNanos,
    double jitter,
    Predicate<? super Exception> filter,
    Function<? super Exception, Optional<Duration>> asked,
    Retry.Listener listener) {
  /** Makes rules that try again at once, after any exception. */
  public static RetryRules of(int attempts) {
    return new RetryRules(
        attempts, 0, 0, 0, error -> true, error -> Optional.empty(), (attempt, error, pause) -> {});
  }

  public RetryRules withBackoff(long firstNanos, long longestNanos) {
    return new RetryRules(attempts, firstNanos, longestNanos, jitter, filter, asked, listener);
  }

  public RetryRules withJitter(double jitter) {
    return new RetryRules(attempts, firstNanos, longestNanos, jitter, filter, asked, listener);
  }

  public RetryRules withFilter(Predicate<? super Exception> filter) {
    return new RetryRules(attempts, firstNanos, longestNanos, jitter, filter, asked, listener);
  }

  public RetryRules withAsked(Function<? super Exception, Optional<Duration>> asked) {
    return new RetryRules(attempts, firstNanos, longestNanos, jitter, filter, asked, listener);
  }

  public RetryRules withListener(Retry.Listener listener) {
    return new RetryRules(attempts, firstNanos, longestNanos, jitter, filter, asked, listener);
  }

  /**
   * The filter is asked about the failure itself, without a {@code CompletionException} around it.
   * If it declines, it is asked about the wrapper too, since it may have been written to expect
   * that.
   */
  @SuppressWarnings("ReferenceEquality")
  boolean allowsAnother(int attempt, Throwable reported) {
    Throwable error = Failures.unwrap(reported);
    return attempt < attempts
        && error instanceof Exception exception
        && !(error instanceof CancellationException || error instanceof InterruptedException)
        && (filter.test(exception) || (error != reported && filter.test((Exception) reported)));
  }

  /**
   * Chooses the pause before an attempt that {@link #allowsAnother} has allowed, and tells the
   * listener.
   */
  Duration announcePause(int attempt, Throwable reported) throws Exception {
    Exception error = (Exception) Failures.unwrap(reported);
    Duration pause =
        requireNonNull(
                asked.apply(error),
                "The function given to Retry.delay returned null. Return Optional.empty() instead")
            .map(time -> time.isNegative() ? Duration.ZERO : time)
            .orElseGet(() -> backoffAfter(attempt));
    listener.onRetry(attempt, error, pause);
    return pause;
  }

  public Duration backoffAfter(int attempt) {
    double full = Math.min(Math.scalb((double) firstNanos, attempt - 1), (double) longestNanos);
    return Duration.ofNanos(
        (long) (full * (1 - jitter * ThreadLocalRandom.current().nextDouble())));
  }
}
