package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.Thunks.zip;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.daemon;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Library;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LimiterTest {
  private static final String FREE = "Limiter(0 of 1 permits in use, 0 waiting)";

  private final VirtualTime time = new VirtualTime();
  private final Limiter one = Limiter.of(1);
  private final Scripted<String> holder = new Scripted<>();
  private final List<String> trail = new CopyOnWriteArrayList<>();

  private Thunk<Boolean> note(String text) {
    return Thunk.defer(() -> Thunk.value(trail.add(text)));
  }

  private Thunk<String> threadName() {
    return Thunk.defer(() -> Thunk.value(Thread.currentThread().getName()));
  }

  @AfterEach
  void noPermitIsLeft() {
    assertThat(one.toString()).isEqualTo(FREE);
  }

  @Test
  void anyThunksShareThePermitsInTheOrderInWhichTheyCame() throws Exception {
    Limiter two = Limiter.of(2);
    List<Thunk<String>> calls = new ArrayList<>();
    for (int seconds : List.of(5, 1, 2, 3, 1)) {
      calls.add(sleep(ofSeconds(seconds)).map(v -> "" + time.elapsed().toSeconds()).limit(two));
    }
    assertThat(time.await(Thunks.all(calls))).containsExactly("5", "1", "3", "6", "6").inOrder();
  }

  @Test
  void aFailureAndACancellationFreeThePermit() throws Exception {
    Watched.run(holder.thunk().limit(one));
    Watched<String> second = Watched.run(holder.thunk().limit(one));
    Watched<Boolean> third = Watched.run(note("third").limit(one));
    assertThat(one.toString()).isEqualTo("Limiter(1 of 1 permits in use, 2 waiting)");
    holder.started().fail(new IOException());
    assertThat(trail).isEmpty();
    second.cancel();
    assertThat(third.value()).isTrue();
  }

  @Test
  void aCancelledWaiterNeverStartsEvenIfItIsUncancellableInside() throws Exception {
    Watched.run(holder.thunk().limit(one));
    Watched<Boolean> waiter = Watched.run(note("waiter").uncancellable().limit(one));
    waiter.cancel();
    assertThat(waiter.error()).isInstanceOf(CancellationException.class);
    holder.started().succeed("");
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, note("late").uncancellable().limit(one)::await);
    assertThat(trail).isEmpty();
  }

  @Test
  void thePermitIsHeldDuringCleanUpAndForAnUncancellableCall() throws Exception {
    Thunk<Void> cleaningUp =
        co(
            () -> {
              try {
                await(sleep(ofDays(1)));
              } finally {
                await(sleep(ofSeconds(2)).uncancellable());
              }
            });
    time.await(
        Thunks.settle(
            List.of(
                cleaningUp.limit(one).timeout(ofSeconds(1)),
                sleep(ofSeconds(10)).uncancellable().limit(one).timeout(ofSeconds(4)),
                Thunk.defer(() -> note("at " + time.elapsed().toSeconds())).limit(one))));
    assertThat(trail).containsExactly("at 13");
  }

  @Test
  void aWaiterStartsInPlaceOnlyOnTheThreadThatBeganIt() throws Exception {
    Watched.run(holder.thunk().limit(one));
    Watched<String> atHome = Watched.run(threadName().limit(one));
    holder.started().succeed("");
    assertThat(atHome.value()).isEqualTo(Thread.currentThread().getName());

    Watched.run(holder.thunk().limit(one));
    Watched<String> moved = Watched.run(threadName().limit(one));
    try (Library library = new Library()) {
      Callback<String> callback = holder.started();
      library.perform(() -> callback.succeed(""));
    }
    assertThat(moved.value()).isEqualTo("thunkify-start");
  }

  @Test
  void aRunHasEndedBeforeTheNextStartsInItsPlace() throws Exception {
    Watched<String> first = Watched.run(holder.thunk().limit(one));
    Operation<String> cancellingTheFirst =
        callback -> {
          first.cancel();
          callback.succeed("");
        };
    Watched.run(Thunk.create(cancellingTheFirst).limit(one));
    holder.started().succeed("in time");
    assertThat(first.value()).isEqualTo("in time");
  }

  @Test
  void cancellationInterruptsAWaitersStartThatBlocks() throws Exception {
    CountDownLatch blocked = new CountDownLatch(1);
    Watched<String> first = Watched.run(holder.thunk().limit(one));
    Operation<Void> blocking =
        callback -> {
          blocked.countDown();
          blockUntilInterrupted();
        };
    Watched<Void> waiter = Watched.run(Thunk.create(blocking).limit(one));
    Callback<String> callback = holder.started();
    daemon(() -> callback.succeed("not held up"));
    blocked.await();
    assertThat(first.value()).isEqualTo("not held up");
    waiter.cancel();
    assertThat(waiter.error()).isInstanceOf(CancellationException.class);
  }

  @Test
  void aLongQueueNeedsNoStack() throws Exception {
    Watched.run(holder.thunk().limit(one));
    Watched<List<Integer>> all =
        Watched.run(Thunks.all(Collections.nCopies(100_000, Thunk.value(1).limit(one))));
    holder.started().succeed("");
    assertThat(all.value()).hasSize(100_000);

    Watched<?> cancelled =
        Watched.run(Thunks.all(Collections.nCopies(100_000, holder.thunk().limit(one))));
    cancelled.cancel();
    assertThat(cancelled.error()).isInstanceOf(CancellationException.class);
    assertThat(holder.starts()).isEqualTo(2);
  }

  @Test
  void racingThreadsNeverExceedTheLimitNorLoseAPermit() throws Exception {
    AtomicInteger inFlight = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Thunk<Integer> call =
        Thunk.<Integer>create(
                callback -> {
                  most.accumulateAndGet(inFlight.incrementAndGet(), Math::max);
                  Thread.yield();
                  callback.succeed(inFlight.decrementAndGet());
                })
            .uncancellable()
            .limit(one);
    Thunk<Void> client =
        co(
            () -> {
              for (int i = 0; i < 300; i++) {
                Watched<Integer> run = Watched.run(call);
                if (i % 2 == 0) {
                  run.cancel();
                }
                run.error();
              }
            });
    await(Collections.nCopies(4, client));
    assertThat(most.get()).isEqualTo(1);
  }

  @Test
  void itIsNotReentrantAndATimeoutSaysSo() {
    Thunk<String> twice = Thunk.create("Store.get", holder::start).limit(one).limit(one);
    assertThat(assertThrows(TimeoutException.class, twice.timeout(Duration.ZERO)::await))
        .hasMessageThat()
        .endsWith("waiting for a permit for Store.get");
    assertThat(twice.toString()).isEqualTo("Store.get.limit(1).limit(1)");
  }

  @Test
  void onDiscardSeesThroughIt() throws Exception {
    Watched.run(holder.thunk().limit(one).onDiscard(trail::add)).cancel();
    holder.started().succeed("late");
    assertThat(trail).containsExactly("late");
  }

  @Test
  void aWaiterKeepsItsOwnClock() throws Exception {
    Watched.run(holder.thunk().limit(one));
    Callback<String> real = holder.started();
    Thunk<Void> virtual = sleep(ofDays(1)).limit(one);
    time.await(zip(virtual, Thunk.defer(() -> freeing(real)), (a, b) -> b));
    assertThat(time.elapsed()).isEqualTo(ofDays(1));

    Watched<Void> first = time.await(Thunk.defer(() -> Thunk.value(Watched.run(virtual))));
    Watched<Void> onRealClock = Watched.run(sleep(ofDays(1)).limit(one));
    time.await(sleep(ofDays(9)));
    assertThat(List.of(first.calls(), onRealClock.calls())).containsExactly(1, 0).inOrder();
    onRealClock.cancel();
    onRealClock.error();
  }

  private static Thunk<String> freeing(Callback<String> callback) {
    callback.succeed("");
    return Thunk.value("");
  }

  @Test
  void itNeedsAPermit() {
    assertThrows(IllegalArgumentException.class, () -> Limiter.of(0));
    assertThrows(IllegalArgumentException.class, () -> Limiter.of(-1));
  }
}
