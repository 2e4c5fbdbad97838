package dev.thunkify.internal.time;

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
  boolean allowsAnother(int attempt, Throwable error) {
    return attempt < attempts
        && error instanceof Exception exception
        && !(error instanceof CancellationException || error instanceof InterruptedException)
        && filter.test(exception);
  }

  public Duration pauseAfter(int attempt) {
    double full = Math.min(Math.scalb((double) firstNanos, attempt - 1), (double) longestNanos);
    return Duration.ofNanos(
        (long) (full * (1 - jitter * ThreadLocalRandom.current().nextDouble())));
  }
}
