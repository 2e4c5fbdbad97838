package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.testing.Probes.daemon;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MemoizeForTest {
  private final VirtualTime time = new VirtualTime();
  private final AtomicInteger loads = new AtomicInteger();
  private final Thunk<Integer> load = sleep(ofSeconds(2)).map(woken -> loads.incrementAndGet());
  private final Scripted<String> operation = new Scripted<>();

  @Test
  void theTimeCountsFromTheArrivalOfTheValue() throws Exception {
    Thunk<Integer> cached = load.memoizeFor(ofSeconds(10));
    assertThat(time.await(cached)).isEqualTo(1);
    time.await(sleep(ofSeconds(10).minusNanos(1)));
    assertThat(time.await(cached)).isEqualTo(1);
    time.await(sleep(Duration.ofNanos(1)));
    assertThat(time.await(cached)).isEqualTo(2);
  }

  @Test
  void callersShareALoadHoweverShortTheTime() throws Exception {
    Thunk<Integer> shared = load.memoizeFor(Duration.ZERO);
    Thunk<Integer> later = sleep(ofSeconds(1)).flatMap(woken -> shared);
    assertThat(time.await(Thunks.all(List.of(shared, later)))).containsExactly(1, 1);
    assertThat(time.await(shared)).isEqualTo(2);
  }

  @Test
  void aCallerThatComesDuringABlockingStartSharesItToo() throws Exception {
    CountDownLatch starting = new CountDownLatch(1);
    CountDownLatch joined = new CountDownLatch(1);
    Thunk<Integer> shared =
        Thunk.<Integer>create(
                callback -> {
                  starting.countDown();
                  joined.await();
                  callback.succeed(loads.incrementAndGet());
                })
            .memoizeFor(Duration.ZERO);
    daemon(shared::join);
    starting.await();
    Watched<Integer> second = Watched.run(shared);
    joined.countDown();
    assertThat(second.value()).isEqualTo(1);
  }

  @Test
  void aFailureIsSharedButNotKept() throws Exception {
    Thunk<String> cached = operation.thunk().memoizeFor(ofDays(1));
    List<Watched<String>> runs = List.of(Watched.run(cached), Watched.run(cached));
    IOException failure = new IOException();
    operation.started().fail(failure);
    assertThat(runs.get(0).error()).isSameInstanceAs(failure);
    assertThat(runs.get(1).error()).isSameInstanceAs(failure);
    Watched<String> next = Watched.run(cached);
    operation.started().succeed("value");
    assertThat(next.value()).isEqualTo("value");
    assertThat(cached.await()).isEqualTo("value");
    assertThat(operation.starts()).isEqualTo(2);
  }

  @Test
  void aRetryThatFollowsAtOnceLoadsAgain() throws Exception {
    Thunk<Integer> failingOnce =
        Thunk.defer(
            () -> loads.incrementAndGet() == 1 ? Thunk.error(new IOException()) : Thunk.value(2));
    assertThat(failingOnce.memoizeFor(ofDays(1)).retry(Retry.attempts(2)).await()).isEqualTo(2);
  }

  @Test
  void theLastCallerToLeaveCancelsTheLoadUnlessItIsUncancellable() throws Exception {
    Watched.run(operation.thunk().memoizeFor(ofDays(1))).cancel();
    assertThat(operation.cancels()).isEqualTo(1);
    Thunk<Integer> persistent = load.uncancellable().memoizeFor(ofDays(1));
    assertThrows(TimeoutException.class, () -> time.await(persistent.timeout(ofSeconds(1))));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(1));
    assertThat(time.await(persistent)).isEqualTo(1);
    assertThat(time.elapsed()).isEqualTo(ofSeconds(2));
  }

  @Test
  void aFailureThatNoCallerIsLeftToReceiveIsReported() throws Exception {
    Thunk<String> cached = operation.thunk().uncancellable().memoizeFor(ofDays(1));
    IOException unheard = new IOException("unheard");
    Watched.run(cached).cancel();
    operation.started().fail(unheard);
    assertThat(Uncaught.drain()).containsExactly(unheard);

    Watched.run(cached).cancel();
    Watched<String> patient = Watched.run(cached);
    operation.started().fail(new IOException("heard"));
    assertThat(patient.error()).hasMessageThat().isEqualTo("heard");
    assertThat(Uncaught.drain()).isEmpty();
  }

  @Test
  void expirySetsNoTimerAndDiscardsNothing() throws Exception {
    List<Integer> discarded = new ArrayList<>();
    Thunk<Integer> cached = load.onDiscard(discarded::add).memoizeFor(ofSeconds(1));
    time.await(cached);
    time.await(sleep(ofSeconds(5)));
    assertThat(time.await(cached)).isEqualTo(2);
    assertThat(discarded).isEmpty();
    Thunk.value(1).memoizeFor(ofDays(1)).await();
    assertThat(Timer.pendingCount()).isEqualTo(0);
  }

  @Test
  void aValueFromAnotherClockHasExpired() throws Exception {
    Thunk<Integer> cached =
        Thunk.defer(() -> Thunk.value(loads.incrementAndGet()))
            .memoizeFor(Duration.ofSeconds(Long.MAX_VALUE));
    assertThat(List.of(cached.await(), cached.await())).containsExactly(1, 1);
    assertThat(List.of(time.await(cached), time.await(cached))).containsExactly(2, 2);
    assertThat(new VirtualTime().await(cached)).isEqualTo(3);
    assertThat(cached.await()).isEqualTo(4);
  }

  @Test
  void aLoadThatAnotherClockHasLeftUnfinishedIsNotJoined() throws Exception {
    Thunk<Integer> cached = load.memoizeFor(ofDays(1));
    new VirtualTime().await(Thunk.defer(() -> Thunk.value(cached.start())));
    assertThat(time.await(cached)).isEqualTo(1);
  }

  @Test
  void itHasANameAndRefusesANegativeTime() throws Exception {
    Thunk<Integer> cached = Thunk.value(1).memoizeFor(ofMinutes(5));
    cached.await();
    assertThat(cached.toString()).isEqualTo("value.memoizeFor(5m)");
    assertThrows(IllegalArgumentException.class, () -> load.memoizeFor(Duration.ofNanos(-1)));
  }
}
