package dev.thunkify.test;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.printed;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.testing.Scripted;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** How a run that does not end fails its test. */
class HangTest {
  private final VirtualTime impatient = new VirtualTime(ofMillis(200));
  private final Scripted<String> operation = new Scripted<>();
  private final Thunk<String> silent = Thunk.create("Store.get", operation::start);

  private static AssertionError hangOf(VirtualTime time, Thunk<?> thunk) {
    return assertThrows(AssertionError.class, () -> time.await(thunk));
  }

  @Test
  void anOperationThatNeverCallsBackIsNamedAndCancelled() throws Exception {
    VirtualTime time = new VirtualTime(ofDays(1));
    AssertionError hang = hangOf(time, sleep(ofMinutes(1)).flatMap(v -> co(() -> await(silent))));
    assertThat(hang).hasMessageThat().contains("At 1m of virtual time");
    assertThat(hang).hasMessageThat().contains("waiting for Store.get");
    assertThat(printed(hang)).contains("A cancelled coroutine was waiting here");
    assertThat(operation.cancels()).isEqualTo(1);
    assertThat(time.await(Thunk.value("usable again"))).isEqualTo("usable again");
  }

  @Test
  void aLoopWithoutEndIsStopped() {
    Retry forever = Retry.attempts(Integer.MAX_VALUE);
    Thunk<String> failing = Thunk.error(new IOException());
    for (Retry policy : List.of(forever, forever.backoff(ofSeconds(1), ofSeconds(1)))) {
      assertThat(hangOf(impatient, failing.retry(policy)))
          .hasMessageThat()
          .contains("0.2s of real time");
    }
  }

  @Test
  void aStartThatBlocksTheTestsOwnThreadIsInterrupted() {
    AssertionError hang = hangOf(impatient, Thunk.create(callback -> blockUntilInterrupted()));
    assertThat(printed(hang)).contains("blockUntilInterrupted");
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void aRunThatCannotBeCancelledIsLeftBehind() throws Exception {
    assertThat(hangOf(impatient, silent.uncancellable())).hasMessageThat().contains("Store.get");
    operation.started().succeed("late");
  }

  @Test
  void aLeftOverBodyThatBlocksIsShown() {
    Thunk<Void> blocked = co(() -> blockUntilInterrupted());
    List<CompletableFuture<Void>> left = new CopyOnWriteArrayList<>();
    AssertionError hang =
        hangOf(impatient, Thunk.defer(() -> Thunk.value(left.add(blocked.start()))));
    assertThat(hang).hasMessageThat().contains("The thunk has ended");
    assertThat(printed(hang)).contains("thunkify-co");
    left.get(0).cancel(true);
  }
}
