package dev.thunkify.internal.time;

import dev.thunkify.internal.failure.Failures;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/** What a {@link dev.thunkify.Retry} says. */
public record RetryRules(
    int attempts,
    long firstNanos,
    long longestNanos,
    double jitter,
    Predicate<? super Exception> filter) {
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

  public Duration pauseAfter(int attempt) {
    double full = Math.min(Math.scalb((double) firstNanos, attempt - 1), (double) longestNanos);
    return Duration.ofNanos(
        (long) (full * (1 - jitter * ThreadLocalRandom.current().nextDouble())));
  }
}
