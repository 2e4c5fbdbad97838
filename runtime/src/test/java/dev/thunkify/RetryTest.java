package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetryTest {
  private static final Duration DAY = Duration.ofDays(1);

  private final AtomicInteger runs = new AtomicInteger();

  /** Fails with the number of each run as the message, until the given run. */
  private Thunk<String> succeedingAt(int run) {
    return Thunk.defer(
        () ->
            runs.incrementAndGet() == run
                ? Thunk.value("ok")
                : Thunk.error(new IOException("" + runs.get())));
  }

  @Test
  void itStopsAtTheFirstSuccess() throws Exception {
    assertThat(succeedingAt(3).retry(Retry.attempts(5)).await()).isEqualTo("ok");
    assertThat(runs.get()).isEqualTo(3);
  }

  @Test
  void eachRunHasAllItsAttempts() {
    Thunk<String> retried = succeedingAt(-1).retry(Retry.attempts(2));
    assertThrows(IOException.class, retried::await);
    assertThrows(IOException.class, retried::await);
    assertThrows(IOException.class, succeedingAt(-1).retry(Retry.attempts(1))::await);
    assertThat(runs.get()).isEqualTo(5);
  }

  @Test
  void theLastFailureCarriesTheFirstAndTheLatestOnes() {
    IOException last =
        assertThrows(IOException.class, succeedingAt(-1).retry(Retry.attempts(20))::await);
    assertThat(last).hasMessageThat().isEqualTo("20");
    assertThat(suppressed(last).stream().map(Throwable::getMessage))
        .containsExactly("1", "13", "14", "15", "16", "17", "18", "19")
        .inOrder();
  }

  @Test
  void errorsAndCancellationsAreNotRetried() throws Exception {
    for (Throwable error :
        List.of(new OutOfMemoryError(), new CancellationException(), new InterruptedException())) {
      Scripted<String> operation = new Scripted<>();
      Watched<String> run = Watched.run(operation.thunk().retry(Retry.attempts(3)));
      operation.started().fail(error);
      assertThat(operation.starts()).isEqualTo(1);
      assertThat(run.error()).isSameInstanceAs(error);
    }
  }

  @Test
  void aFilterChoosesTheFailures() {
    Retry policy = Retry.attempts(9).when(error -> !error.getMessage().equals("2"));
    assertThrows(IOException.class, succeedingAt(3).retry(policy)::await);
    assertThat(runs.get()).isEqualTo(2);
  }

  @Test
  void aThrowingFilterKeepsTheFailure() {
    Retry policy = Retry.attempts(2).when(error -> Integer.parseInt("x") > 0);
    Throwable thrown =
        assertThrows(NumberFormatException.class, succeedingAt(2).retry(policy)::await);
    assertThat(suppressed(thrown).get(0)).isInstanceOf(IOException.class);
  }

  @Test
  void cancellationStopsAnAttempt() throws Exception {
    Scripted<String> operation = new Scripted<>();
    Watched<String> run = Watched.run(operation.thunk().retry(Retry.attempts(3)));
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(List.of(operation.starts(), operation.cancels())).containsExactly(1, 1);
  }

  @Test
  void cancellationStopsAPause() throws Exception {
    Watched<String> run = Watched.run(succeedingAt(2).retry(Retry.attempts(3).backoff(DAY, DAY)));
    assertThat(Timer.pendingCount()).isEqualTo(1);
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(Timer.pendingCount()).isEqualTo(0);
    assertThat(runs.get()).isEqualTo(1);
  }

  @Test
  void itGoesOnAfterAPause() throws Exception {
    Retry policy = Retry.attempts(3).backoff(DAY, DAY.multipliedBy(9));
    VirtualTime time = new VirtualTime();
    assertThat(time.await(succeedingAt(3).retry(policy))).isEqualTo("ok");
    assertThat(time.elapsed()).isEqualTo(DAY.multipliedBy(3));
  }

  @Test
  void pausesDoubleUpToTheLongest() {
    Retry policy = Retry.attempts(2).backoff(Duration.ofSeconds(1), Duration.ofSeconds(5));
    assertThat(
            Stream.of(1, 2, 3, 4, Integer.MAX_VALUE)
                .map(n -> policy.rules().backoffAfter(n).toMillis()))
        .containsExactly(1000L, 2000L, 4000L, 5000L, 5000L)
        .inOrder();
  }

  @Test
  void jitterShortensPausesByUpToItsFraction() {
    Retry policy = Retry.attempts(2).backoff(DAY, DAY).jitter(0.25).when(error -> true);
    Set<Long> hours = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      hours.add(policy.rules().backoffAfter(1).minusNanos(1).toHours());
    }
    assertThat(hours).containsExactly(18L, 19L, 20L, 21L, 22L, 23L);
  }

  @Test
  void senselessPoliciesAreRefused() {
    Retry policy = Retry.attempts(1).jitter(0).jitter(1).backoff(Duration.ZERO, Duration.ZERO);
    assertThrows(IllegalArgumentException.class, () -> Retry.attempts(0));
    assertThrows(IllegalArgumentException.class, () -> policy.backoff(DAY.negated(), DAY));
    assertThrows(IllegalArgumentException.class, () -> policy.backoff(DAY, Duration.ZERO));
    for (double fraction : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThrows(IllegalArgumentException.class, () -> policy.jitter(fraction));
    }
  }

  @Test
  void theFilterSeesThroughACompletionException() throws Exception {
    CompletionException wrapped = new CompletionException(new IOException());
    List<Predicate<Exception>> filters =
        List.of(
            error -> error instanceof IOException,
            error -> error.getCause() instanceof IOException);
    for (Predicate<Exception> filter : filters) {
      assertThat(attemptsAt(wrapped, Retry.attempts(3).when(filter))).isEqualTo(3);
    }
    assertThat(attemptsAt(wrapped, Retry.attempts(3).when(error -> false))).isEqualTo(1);
  }

  @Test
  void whatIsNeverRetriedIsNotRetriedInsideOneEither() throws Exception {
    for (Throwable cause : List.of(new InterruptedException(), new AssertionError())) {
      assertThat(attemptsAt(new CompletionException(cause), Retry.attempts(3))).isEqualTo(1);
    }
  }

  private static int attemptsAt(Throwable reported, Retry policy) throws Exception {
    AtomicInteger starts = new AtomicInteger();
    Thunk<Object> failing =
        Thunk.create(
            callback -> {
              starts.incrementAndGet();
              callback.fail(reported);
            });
    assertThat(Watched.run(failing.retry(policy)).error()).isSameInstanceAs(reported);
    return starts.get();
  }
}
