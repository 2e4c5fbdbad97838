package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.testing.Probes.suppressed;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.test.VirtualTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** {@link Retry#delay} and {@link Retry#onRetry}. */
class RetryPauseTest {
  private final VirtualTime time = new VirtualTime();
  private final AtomicInteger runs = new AtomicInteger();
  private final List<String> heard = new ArrayList<>();
  private final Thunk<String> failing =
      Thunk.defer(() -> Thunk.error(new IOException("failure " + runs.incrementAndGet())));

  private Retry heard(Retry policy) {
    return policy.onRetry(
        (attempt, failure, pause) ->
            heard.add(attempt + ", " + failure.getMessage() + ", " + pause.toSeconds()));
  }

  private <X extends Throwable> X failureUnder(Class<X> type, Retry policy) {
    return assertThrows(type, () -> time.await(failing.retry(policy)));
  }

  @Test
  void anAskedPauseTakesThePlaceOfOneBackoff() {
    Retry policy =
        Retry.attempts(4)
            .delay(error -> Optional.of(ofHours(1)).filter(pause -> runs.get() == 2))
            .backoff(ofSeconds(1), ofSeconds(10));
    failureUnder(IOException.class, heard(policy));
    assertThat(heard)
        .containsExactly("1, failure 1, 1", "2, failure 2, 3600", "3, failure 3, 4")
        .inOrder();
    assertThat(time.elapsed()).isEqualTo(ofSeconds(3605));
  }

  @Test
  void anAskedPauseHasNoJitter() {
    failureUnder(
        IOException.class, Retry.attempts(3).jitter(1).delay(error -> Optional.of(ofSeconds(7))));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(14));
  }

  @Test
  void aTimeThatHasPassedIsNoPause() {
    failureUnder(
        IOException.class, heard(Retry.attempts(2).delay(error -> Optional.of(ofSeconds(-5)))));
    assertThat(heard).containsExactly("1, failure 1, 0");
  }

  @Test
  void theListenerHearsThePauseThatIsTaken() {
    List<Duration> pauses = new ArrayList<>();
    Retry policy = Retry.attempts(2).onRetry((attempt, failure, pause) -> pauses.add(pause));
    failureUnder(IOException.class, policy.backoff(ofHours(1), ofHours(1)).jitter(0.5));
    assertThat(pauses).containsExactly(time.elapsed());
  }

  @Test
  void neitherIsCalledUnlessAnotherAttemptFollows() {
    Retry policy =
        heard(Retry.attempts(9))
            .delay(error -> Optional.of(ofSeconds(heard.add("asked") ? 1 : 0)))
            .when(error -> runs.get() < 2);
    failureUnder(IOException.class, policy);
    assertThat(heard).containsExactly("asked", "1, failure 1, 1").inOrder();
  }

  @Test
  void whatTheyThrowIsTheOutcomeAndKeepsTheFailure() {
    Retry policy = Retry.attempts(3);
    Retry.Listener throwing =
        (attempt, failure, pause) -> {
          throw new TimeoutException();
        };
    for (Throwable thrown :
        List.of(
            failureUnder(TimeoutException.class, policy.onRetry(throwing)),
            failureUnder(
                NumberFormatException.class,
                policy.delay(error -> Optional.of(ofSeconds(Long.parseLong("soon"))))),
            failureUnder(NullPointerException.class, policy.delay(error -> null)))) {
      assertThat(suppressed(thrown).get(0)).isInstanceOf(IOException.class);
    }
    assertThat(runs.get()).isEqualTo(3);
  }
}
