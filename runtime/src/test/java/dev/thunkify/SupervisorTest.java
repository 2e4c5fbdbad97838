package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.Thunks.using;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.isCollected;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  private final VirtualTime time = new VirtualTime();
  private final Supervisor supervisor = Supervisor.create();
  private final Scripted<String> operation = new Scripted<>();
  private final IOException failure = new IOException();

  private <T> CompletableFuture<T> startOnTheClock(Thunk<T> thunk) throws Exception {
    return time.await(Thunk.defer(() -> Thunk.value(supervisor.start(thunk))));
  }

  private static Thunk<Void> endlessWith(Thunk<?> cleanUp) {
    return using(Thunk.value(""), r -> sleep(ofDays(1)), r -> cleanUp);
  }

  @Test
  void aRunOutlivesTheCoroutineThatStartedIt() throws Exception {
    CompletableFuture<String> future = co(() -> supervisor.start(operation.thunk())).await();
    operation.started().succeed("value");
    assertThat(future.getNow(null)).isEqualTo("value");
  }

  @Test
  void aFailureGoesToTheFutureAndTheHandlerAndStopsNoOther() throws Exception {
    CompletableFuture<String> other = supervisor.start(operation.thunk());
    CompletableFuture<String> failed = supervisor.start(Thunk.error(failure));
    assertThat(Watched.run(Thunk.observe(failed)).error()).isSameInstanceAs(failure);
    assertThat(Uncaught.drain()).containsExactly(failure);
    assertThat(other.isDone()).isFalse();
  }

  @Test
  void cancellingTheFutureCancelsTheRun() throws Exception {
    List<String> discarded = new ArrayList<>();
    supervisor.start(operation.thunk().onDiscard(discarded::add)).cancel(true);
    supervisor.start(operation.thunk().onDiscard(discarded::add).uncancellable()).cancel(true);
    operation.started().succeed("a");
    operation.started().succeed("b");
    assertThat(operation.cancels()).isEqualTo(1);
    assertThat(discarded).containsExactly("a", "b");
  }

  @Test
  void aShutdownRefusesRunsFromItsStartAndNotBefore() throws Exception {
    Thunk<Void> shutdown = supervisor.shutdown(ofDays(1));
    supervisor.start(operation.thunk());
    Watched<Void> ending = Watched.run(shutdown);
    CompletableFuture<String> refused = supervisor.start(operation.thunk());
    assertThrows(RejectedExecutionException.class, Thunk.observe(refused)::await);
    assertThat(operation.starts()).isEqualTo(1);
    operation.started().succeed("");
    ending.value();
    shutdown.await();
  }

  @Test
  void aShutdownEndsWithTheLastRun() throws Exception {
    CompletableFuture<String> future = startOnTheClock(sleep(ofSeconds(3)).map(woken -> "done"));
    assertThat(
            time.<String>await(supervisor.shutdown(ofSeconds(30)).map(over -> future.getNow(null))))
        .isEqualTo("done");
    assertThat(time.elapsed()).isEqualTo(ofSeconds(3));
  }

  @Test
  void afterTheGraceItCancelsTheRestAndWaitsForTheirCleanUp() throws Exception {
    CompletableFuture<Void> future = startOnTheClock(endlessWith(sleep(ofSeconds(2))));
    assertThat(
            time.<Boolean>await(
                supervisor.shutdown(ofSeconds(30)).map(over -> future.isCancelled())))
        .isTrue();
    assertThat(time.elapsed()).isEqualTo(ofSeconds(32));
  }

  @Test
  void itWaitsForARunWhoseFutureWasCancelledEarlier() throws Exception {
    startOnTheClock(endlessWith(sleep(ofSeconds(2)))).cancel(true);
    time.await(supervisor.shutdown(Duration.ZERO));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(2));
  }

  @Test
  void cancellingTheShutdownEndsTheGraceButNotTheWaitForCleanUp() throws Exception {
    startOnTheClock(endlessWith(sleep(ofSeconds(2))));
    Thunk<Void> impatient = supervisor.shutdown(ofHours(1)).timeout(ofSeconds(1));
    assertThrows(TimeoutException.class, () -> time.await(impatient));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(3));
  }

  @Test
  void anInterruptedThreadStillShutsDown() {
    CompletableFuture<String> future = supervisor.start(operation.thunk());
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, supervisor.shutdown(ofDays(1))::await);
    assertThat(future.isCancelled()).isTrue();
  }

  @Test
  void aFailedCleanUpIsReportedOnce() throws Exception {
    startOnTheClock(endlessWith(Thunk.error(failure)));
    time.await(supervisor.shutdown(Duration.ZERO));
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void aShutdownReachesARunThatIsStillStarting() throws Exception {
    CountDownLatch starting = new CountDownLatch(1);
    CountDownLatch cancelled = new CountDownLatch(1);
    Operation<Void> blocking =
        callback -> {
          callback.onCancel(cancelled::countDown);
          starting.countDown();
          cancelled.await();
        };
    Thread starter = daemon(() -> supervisor.start(Thunk.create(blocking)));
    starting.await();
    supervisor.shutdown(Duration.ZERO).await();
    assertThat(cancelled.getCount()).isEqualTo(0);
    starter.join();
  }

  @Test
  void nothingIsKeptOfAFinishedRun() throws Exception {
    WeakReference<Object> value =
        new WeakReference<>(supervisor.start(Thunk.value(new Object())).get());
    assertThat(isCollected(value)).isTrue();
    assertThat(supervisor.toString()).isEqualTo("Supervisor(0 running)");
  }

  @Test
  void aTimeoutNamesTheRunsThatAShutdownWaitsFor() {
    supervisor.start(Thunk.create("Store.get", operation::start));
    Thunk<Void> shutdown = supervisor.shutdown(ofMinutes(1));
    assertThat(shutdown.toString()).isEqualTo("shutdown(1m)");
    assertThat(assertThrows(TimeoutException.class, shutdown.timeout(Duration.ZERO)::await))
        .hasMessageThat()
        .contains("Store.get");
    assertThrows(IllegalArgumentException.class, () -> supervisor.shutdown(ofMillis(-1)));
  }
}
