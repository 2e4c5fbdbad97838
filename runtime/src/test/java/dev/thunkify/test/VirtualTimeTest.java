package dev.thunkify.test;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.Thunks.using;
import static dev.thunkify.Thunks.zip;
import static dev.thunkify.testing.Probes.daemon;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Callback;
import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.generator.Generator;
import dev.thunkify.internal.thread.Timer;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class VirtualTimeTest {
  private final VirtualTime time = new VirtualTime();
  private final List<String> trail = new CopyOnWriteArrayList<>();

  private Thunk<Boolean> noteAfter(int seconds, String text) {
    return sleep(ofSeconds(seconds)).map(woken -> trail.add(text));
  }

  private <T> CompletableFuture<T> leaveRunning(Thunk<T> thunk) throws Exception {
    return time.await(Thunk.defer(() -> Thunk.value(thunk.start())));
  }

  @Test
  void threeAttemptsOfTwoSecondsTakeSix() throws Exception {
    Scripted<String> quotes = new Scripted<>();
    Thunk<String> quote = quotes.thunk().timeout(ofSeconds(2)).retry(Retry.attempts(3));

    assertThrows(TimeoutException.class, () -> time.await(quote));

    assertThat(time.elapsed()).isEqualTo(ofSeconds(6));
    assertThat(quotes.cancels()).isEqualTo(3);
    assertThat(Timer.pendingCount()).isEqualTo(0);
  }

  @Test
  void theThunkStartsOnTheCallingThreadAndItsFailureIsThrownAsItself() throws Exception {
    assertThat(time.await(Thunk.defer(() -> Thunk.value(Thread.currentThread()))))
        .isSameInstanceAs(Thread.currentThread());
    IOException failure = new IOException();
    assertThat(assertThrows(IOException.class, () -> time.await(Thunk.error(failure))))
        .isSameInstanceAs(failure);
    assertThat(time.elapsed()).isEqualTo(Duration.ZERO);
  }

  @Test
  void equalDeadlinesFireOneAtATimeInTheOrderInWhichTheyWereSet() throws Exception {
    Thunk<Boolean> slow =
        sleep(ofSeconds(2))
            .flatMap(
                woken ->
                    co(
                        () -> {
                          Thread.sleep(20);
                          return trail.add("a");
                        }));
    Thunk<Boolean> setLast = sleep(ofSeconds(1)).flatMap(woken -> noteAfter(1, "c"));
    time.await(Thunks.all(List.of(setLast, slow, noteAfter(2, "b"))));
    assertThat(trail).containsExactly("a", "b", "c").inOrder();

    Thunk<Void> justTooLate = sleep(ofSeconds(1)).timeout(ofSeconds(1));
    assertThrows(TimeoutException.class, () -> time.await(justTooLate));
  }

  @Test
  void itStandsStillForABodyOrAFunctionThatBlocksInAnotherWay() throws Exception {
    Callable<Duration> blocking =
        () -> {
          Thread.sleep(20);
          return time.elapsed();
        };
    Thunk<Duration> function = sleep(ofSeconds(1)).map(woken -> blocking.call());
    assertThat(time.await(co(blocking).timeout(ofMillis(1)))).isEqualTo(Duration.ZERO);
    assertThat(time.await(function.timeout(ofSeconds(2)))).isEqualTo(ofSeconds(1));
  }

  @Test
  void aStartOrAFunctionWaitsInAnAwaitOnTheRuntimesThreadsToo() throws Exception {
    Thunk<Void> slowToStart =
        Thunk.create(
            callback -> {
              await(sleep(ofSeconds(1)));
              callback.fail(new IOException());
            });
    Retry twice = Retry.attempts(2).backoff(ofSeconds(10), ofSeconds(10));
    assertThrows(IOException.class, () -> time.await(slowToStart.retry(twice)));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(12));
    time.await(sleep(ofSeconds(1)).map(woken -> await(sleep(ofSeconds(2)))));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(15));
  }

  @Test
  void itStandsStillForABodyThatAnExecutorHasYetToRun() throws Exception {
    var later = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run);
    assertThat(time.await(co(later, () -> "in time").timeout(ofMillis(1)))).isEqualTo("in time");
    time.await(co(Runnable::run, () -> await(sleep(ofHours(1)))));
    assertThat(time.elapsed()).isEqualTo(ofHours(1));
  }

  @Test
  void aCancelledBodyThatWaitsForCleanUpDoesNotHoldIt() {
    Executor quickToWaitAgain =
        task ->
            new Thread(task) {
              /** Returns only when this thread has taken the interrupt and has parked again. */
              @Override
              public void interrupt() {
                super.interrupt();
                while (isInterrupted() || getState() != State.WAITING) {
                  Thread.yield();
                }
              }
            }.start();
    Thunk<Void> held = using(Thunk.value(""), r -> sleep(ofDays(1)), r -> sleep(ofSeconds(2)));
    Thunk<Void> body = co(quickToWaitAgain, () -> await(held));
    assertThrows(TimeoutException.class, () -> time.await(body.timeout(ofSeconds(1))));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(3));
  }

  @Test
  void aBodyThatNeverBeginsDoesNotHoldIt() throws Exception {
    Thunk<String> dropped = co(task -> {}, () -> "");
    Thunk<String> rejected =
        co(
            task -> {
              throw new RejectedExecutionException();
            },
            () -> "");
    time.await(
        Thunks.settle(List.of(dropped.timeout(Duration.ZERO), rejected, sleep(ofSeconds(1)))));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(1));
  }

  @Test
  void itBelongsToAllThatTheRunStarts() throws Exception {
    Thunk<Void> hour = sleep(ofHours(1));
    time.await(
        co(
            () -> {
              await(fork(hour));
              await(hour.start());
              await(Thunk.<Void>create(callback -> hour.run(callback)));
              await(Thunk.defer(() -> Thunk.value(hour.join())));
              await(hour.memoize());
              await(hour.uncancellable());
              fork(hour.uncancellable());
            }));
    time.await(Thunk.defer(() -> Thunk.value(hour.await())));
    assertThat(time.elapsed()).isEqualTo(ofHours(8));
  }

  @Test
  void aBodyWaitsInACursor() throws Exception {
    Events<String> events =
        Events.create(emitter -> sleep(ofHours(1)).run((error, woken) -> emitter.emit("item")));
    Callable<String> first =
        () -> {
          try (Cursor<String> cursor = events.open()) {
            return cursor.iterator().next();
          }
        };
    assertThat(time.await(co(first))).isEqualTo("item");
    assertThat(time.elapsed()).isEqualTo(ofHours(1));
  }

  @Test
  void whatIsStartedOutsideIsOnTheRealClockEvenIfAVirtualRunCompletesIt() throws Exception {
    Scripted<String> trigger = new Scripted<>();
    List<CompletableFuture<Void>> real = new ArrayList<>();
    real.add(sleep(ofHours(1)).start());
    real.add(trigger.thunk().flatMap(value -> sleep(ofHours(1))).start());
    Watched.run(trigger.thunk().map(value -> real.add(sleep(ofHours(1)).start())));
    time.await(
        co(
            () -> {
              trigger.started().succeed("");
              trigger.started().succeed("");
              await(sleep(ofDays(1)));
            }));
    assertThat(Timer.pendingCount()).isEqualTo(3);
    real.forEach(future -> assertThat(future.cancel(true)).isTrue());
  }

  @Test
  void aGeneratorsBodyIsOnTheRealClockAndItsCallerCountsAsRunning() throws Exception {
    Callable<String> caller =
        () -> {
          for (String item :
              Generator.<String>iterable(
                  out -> out.yield(await(sleep(ofMillis(20)).map(woken -> "item"))))) {
            trail.add(item);
          }
          return "done";
        };
    assertThat(time.await(co(caller).timeout(ofMillis(1)))).isEqualTo("done");
    assertThat(trail).containsExactly("item");
    assertThat(time.elapsed()).isEqualTo(Duration.ZERO);
  }

  @Test
  void leftOverRunsGoOnOnlyInTheNextAwait() throws Exception {
    leaveRunning(noteAfter(1, "a").flatMap(a -> noteAfter(1, "b")).flatMap(b -> noteAfter(1, "c")));
    assertThat(time.elapsed()).isEqualTo(Duration.ZERO);
    time.await(sleep(ofSeconds(2)));
    assertThat(trail).containsExactly("a", "b").inOrder();
    assertThat(time.elapsed()).isEqualTo(ofSeconds(2));
  }

  @Test
  void awaitReturnsOnlyWhenAllElseWaits() throws Exception {
    leaveRunning(
        co(
            () -> {
              Thread.sleep(20);
              trail.add("worked");
              await(sleep(ofDays(1)));
            }));
    assertThat(trail).containsExactly("worked");
  }

  @Test
  void aRealThreadMayCallBackAndAllThatFollowsIsExact() throws Exception {
    Thunk<String> real = Thunk.create(callback -> daemon(() -> callback.succeed("")));
    Thunk<String> atOnce = Thunk.create(callback -> callback.succeed("in time"));
    for (int i = 0; i < 100; i++) {
      assertThat(time.<String>await(real.flatMap(value -> atOnce.timeout(ofSeconds(1)))))
          .isEqualTo("in time");
    }
    assertThat(time.elapsed()).isEqualTo(Duration.ZERO);
  }

  @Test
  void aWaiterOfARealSharedRunGoesOnExactlyToo() throws Exception {
    for (int i = 0; i < 100; i++) {
      Scripted<String> operation = new Scripted<>();
      Thunk<String> shared = operation.thunk().memoize();
      Watched.run(shared);
      Callback<String> callback = operation.started();
      Thunk<String> waiter = shared.flatMap(value -> co(() -> value).timeout(ofSeconds(1)));
      Thunk<Thread> real = Thunk.defer(() -> Thunk.value(daemon(() -> callback.succeed("v"))));
      assertThat(time.<String>await(zip(waiter, real, (value, thread) -> value))).isEqualTo("v");
    }
    assertThat(time.elapsed()).isEqualTo(Duration.ZERO);
  }

  @Test
  void anInterruptCancelsTheRunAndWaitsForItsCleanUp() throws Exception {
    Thread test = Thread.currentThread();
    Thunk<Object> interrupting = Thunk.create(callback -> test.interrupt());
    Thunk<Object> thunk = using(Thunk.value(""), r -> interrupting, r -> noteAfter(5, "released"));
    assertThrows(InterruptedException.class, () -> time.await(thunk));
    assertThat(trail).containsExactly("released");
  }

  @Test
  void oneAwaitAtATime() throws Exception {
    Thunk<Integer> nested = co(() -> time.await(Thunk.value(1)));
    assertThrows(IllegalStateException.class, () -> time.await(nested));
    assertThat(time.await(Thunk.value(2))).isEqualTo(2);
  }

  @Test
  void itNeverRunsBackwards() throws Exception {
    for (int i = 0; i < 3; i++) {
      Duration before = time.elapsed();
      time.await(sleep(Duration.ofSeconds(Long.MAX_VALUE)));
      assertThat(time.elapsed()).isAtLeast(before);
    }
  }

  @Test
  void badArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new VirtualTime(Duration.ZERO));
    assertThrows(IllegalArgumentException.class, () -> new VirtualTime(ofSeconds(-1)));
    assertThrows(NullPointerException.class, () -> new VirtualTime(null));
    assertThrows(NullPointerException.class, () -> time.await(null));
  }
}
