package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Timer;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TimeoutTest {
  private static final Duration SOON = Duration.ofMillis(1);
  private static final Duration NEVER = Duration.ofDays(1);

  private final VirtualTime time = new VirtualTime();
  private final Scripted<String> operation = new Scripted<>();

  @AfterEach
  void noTimerIsLeft() {
    assertThat(Timer.pendingCount()).isEqualTo(0);
  }

  @Test
  void anExpiredTimeoutCancelsTheOperation() throws Exception {
    Thunk<String> timed = operation.thunk().timeout(Duration.ofMillis(20));
    assertThat(assertThrows(TimeoutException.class, () -> time.await(timed)))
        .hasMessageThat()
        .startsWith("No outcome within 0.02s");
    assertThat(time.elapsed()).isEqualTo(Duration.ofMillis(20));
    assertThat(operation.cancels()).isEqualTo(1);
  }

  @Test
  void theTimerIsReleasedHoweverTheRunEnds() throws Exception {
    Thunk<String> timed = operation.thunk().timeout(NEVER);
    List<Watched<String>> runs =
        List.of(Watched.run(timed), Watched.run(timed), Watched.run(timed));
    assertThat(Timer.pendingCount()).isEqualTo(3);
    IOException failure = new IOException();
    operation.started().succeed("value");
    operation.started().fail(failure);
    runs.get(2).cancel();
    assertThat(runs.get(0).value()).isEqualTo("value");
    assertThat(runs.get(1).error()).isSameInstanceAs(failure);
    assertThat(runs.get(2).error()).isInstanceOf(CancellationException.class);
  }

  @Test
  void anInnerTimeoutIsAnOrdinaryFailureToTheOuterBody() throws Exception {
    Thunk<String> body =
        co(
            () -> {
              assertThrows(
                  TimeoutException.class, co(() -> await(operation.thunk())).timeout(SOON)::await);
              return await(Thunk.value("went on"));
            });
    assertThat(time.await(body.timeout(NEVER))).isEqualTo("went on");
  }

  @Test
  void anOuterTimeoutIsACancellationToTheInner() {
    Thunk<String> inner = operation.thunk().timeout(NEVER).recover(error -> "recovered");
    assertThat(assertThrows(TimeoutException.class, () -> time.await(inner.timeout(SOON))))
        .hasMessageThat()
        .contains("0.001s");
  }

  @Test
  void aLateOutcomeThatCannotBeCancelledIsNotLost() throws Exception {
    List<String> discarded = new ArrayList<>();
    Thunk<String> timed =
        operation.thunk().onDiscard(discarded::add).uncancellable().timeout(Duration.ZERO);
    Watched<String> succeeding = Watched.run(timed);
    Watched<String> failing = Watched.run(timed);
    IOException failure = new IOException();
    operation.started().succeed("late");
    operation.started().fail(failure);
    assertThat(succeeding.error()).isInstanceOf(TimeoutException.class);
    assertThat(discarded).containsExactly("late");
    assertThat(suppressed(failing.error())).containsExactly(failure);
  }

  @Test
  void withZeroOrLessOnlyAnImmediateOutcomeIsInTime() throws Exception {
    for (Duration limit : List.of(Duration.ZERO, Duration.ofSeconds(Long.MIN_VALUE))) {
      assertThat(Thunk.value("now").timeout(limit).await()).isEqualTo("now");
      assertThat(operation.thunk().timeout(limit).start().isCompletedExceptionally()).isTrue();
      assertThat(Thunks.sleep(limit).start().isDone()).isTrue();
    }
    assertThat(operation.cancels()).isEqualTo(2);
  }

  @Test
  void aHugeDurationNeitherFiresNorHoldsUpOthers() throws Exception {
    Duration huge = ChronoUnit.FOREVER.getDuration();
    Watched<String> timed = Watched.run(operation.thunk().timeout(huge));
    Watched<Void> asleep = Watched.run(Thunks.sleep(huge));
    Thunks.sleep(SOON).await();
    assertThat(timed.calls() + asleep.calls()).isEqualTo(0);
    timed.cancel();
    asleep.cancel();
  }

  @Test
  void sleepLastsAtLeastItsTime() throws Exception {
    Duration pause = Duration.ofMillis(30);
    long start = System.nanoTime();
    Thunks.sleep(pause).await();
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isAtLeast(pause);
  }

  @Test
  void codeThatBlocksAfterATimerHoldsUpNoOther() throws Exception {
    CountDownLatch allBlocked = new CountDownLatch(20);
    ThrowingFunction<Object, String> block =
        ignored -> {
          allBlocked.countDown();
          allBlocked.await();
          return "released";
        };
    List<Watched<String>> runs = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      Thunk<String> afterSleep = Thunks.sleep(Duration.ofMillis(i + 1)).map(block);
      Thunk<String> afterTimeout = operation.thunk().timeout(SOON).recover(block);
      // The timer may fire before the start returns, and then the starting thread blocks.
      runs.add(Watched.run(co(() -> await(afterSleep))));
      runs.add(Watched.run(co(() -> await(afterTimeout))));
    }
    for (Watched<String> run : runs) {
      assertThat(run.value()).isEqualTo("released");
    }
  }

  @Test
  void afterABurstTheDaemonThreadsExitAndNewOnesComeWhenNeeded() throws Exception {
    Thunk<Object> expiring = Thunk.create(callback -> {}).timeout(Duration.ofMillis(200));
    Thunks.settle(Collections.nCopies(50_000, expiring)).await();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().matches("thunkify-(timer|timeout)")) {
        assertThat(thread.isDaemon()).isTrue();
        thread.join();
      }
    }
    assertThat(Thunks.sleep(SOON).map(nothing -> "woke").await()).isEqualTo("woke");
  }

  @Test
  void aTimeoutCancelsEvenIfItsMessageCannotBeMade() throws Exception {
    Error broken = new StackOverflowError();
    Thunk<String> indescribable =
        new AbstractThunk<>() {
          @Override
          protected Run<String> open(Scope scope, Disposal disposal) {
            return AbstractThunk.open(Thunk.error(new IOException()), scope, disposal);
          }

          @Override
          protected void describe(Description description) {
            throw broken;
          }
        };
    Duration day = Duration.ofDays(1);
    Watched<String> run =
        Watched.run(
            indescribable.retry(Retry.attempts(2).backoff(day, day)).timeout(Duration.ZERO));
    assertThat(run.error()).isInstanceOf(TimeoutException.class);
    assertThat(Uncaught.drain()).containsExactly(broken);
  }
}
