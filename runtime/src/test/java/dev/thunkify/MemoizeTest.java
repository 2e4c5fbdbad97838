package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.isCollected;
import static dev.thunkify.testing.Probes.printed;
import static dev.thunkify.testing.Probes.until;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoizeTest {
  private final Scripted<String> operation = new Scripted<>();
  private final Thunk<String> shared = operation.thunk().memoize();

  @Test
  void waitersShareOneRunAndLaterOnesItsOutcome() throws Exception {
    Watched<String> first = Watched.run(shared);
    Watched<Integer> second = Watched.run(shared.map(String::length));
    operation.started().succeed("value");
    assertThat(List.of(first.value(), second.value(), shared.await()))
        .containsExactly("value", 5, "value")
        .inOrder();
    assertThat(operation.starts()).isEqualTo(1);
  }

  @Test
  void aFailureIsRemembered() throws Exception {
    IOException failure = new IOException();
    Watched.run(shared);
    operation.started().fail(failure);
    assertThat(Watched.run(shared).error()).isSameInstanceAs(failure);
  }

  @Test
  void oneWaitersCancellationSpoilsItForNoOther() throws Exception {
    Watched<String> starter = Watched.run(shared);
    Watched<String> other = Watched.run(shared);
    starter.cancel();
    assertThat(starter.error()).isInstanceOf(CancellationException.class);
    assertThat(operation.cancels()).isEqualTo(0);
    operation.started().succeed("value");
    assertThat(other.value()).isEqualTo("value");
  }

  @Test
  void theLastWaiterCancelsTheRunWhichIsNotRemembered() throws Exception {
    Watched<String> only = Watched.run(shared);
    only.cancel();
    assertThat(only.error()).isInstanceOf(CancellationException.class);
    assertThat(operation.cancels()).isEqualTo(1);
    operation.started().succeed("stale");
    Watched<String> next = Watched.run(shared);
    operation.started().succeed("fresh");
    assertThat(next.value()).isEqualTo("fresh");
  }

  @Test
  void aWaiterThatComesDuringTheCleanUpGetsANewRun() throws Exception {
    List<String> discarded = new ArrayList<>();
    Thunk<String> slowToStop =
        co(() -> operation.thunk().uncancellable().await()).onDiscard(discarded::add).memoize();
    Watched<String> leaving = Watched.run(slowToStop);
    Callback<String> old = operation.started();
    leaving.cancel();
    Watched<String> coming = Watched.run(slowToStop);
    assertThat(leaving.calls()).isEqualTo(0);
    old.succeed("old");
    operation.started().succeed("new");
    assertThat(leaving.error()).isInstanceOf(CancellationException.class);
    assertThat(coming.value()).isEqualTo("new");
    assertThat(discarded).containsExactly("old");
  }

  @Test
  void anUncancellableRunGoesOnWithoutWaiters() throws Exception {
    Thunk<String> kept = operation.thunk().uncancellable().memoize();
    Watched<String> only = Watched.run(kept);
    only.cancel();
    assertThat(only.error()).isInstanceOf(CancellationException.class);
    operation.started().succeed("value");
    assertThat(kept.await()).isEqualTo("value");
    assertThat(operation.starts()).isEqualTo(1);
  }

  @Test
  void aRememberedValueIsNeverDiscarded() throws Exception {
    List<String> discarded = new ArrayList<>();
    Thunk<String> kept = Thunk.value("kept").onDiscard(discarded::add).memoize();
    Thunks.race(List.of(Thunk.value("winner"), kept.onDiscard(discarded::add))).await();
    assertThat(kept.await()).isEqualTo("kept");
    assertThat(discarded).isEmpty();
  }

  @Test
  void aWaiterThatIsCancelledBeforehandStartsNothing() {
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, shared::await);
    assertThat(operation.starts()).isEqualTo(0);
  }

  @Test
  void theSourceIsLetGoOnceThereIsAnOutcome() throws Exception {
    Thunk<Integer> source = Thunk.value("abc").map(String::length);
    WeakReference<Object> reference = new WeakReference<>(source);
    Thunk<Integer> kept = source.memoize();
    source = null;
    kept.await();
    assertThat(isCollected(reference)).isTrue();
    assertThat(kept.await()).isEqualTo(3);
  }

  @Test
  void anInterruptOfTheWaiterThatStartsTheRunSpoilsItForNoOther() throws Exception {
    AtomicInteger starts = new AtomicInteger();
    Operation<String> blocksAtFirst =
        callback -> {
          if (starts.incrementAndGet() == 1) {
            blockUntilInterrupted();
          }
          callback.succeed("value");
        };
    Thunk<String> kept = Thunk.create(blocksAtFirst).memoize();
    Watched<Throwable> starter = Watched.run(co(() -> assertThrows(Exception.class, kept::await)));
    until(() -> starts.get() == 1);
    Watched<String> other = Watched.run(kept);
    starter.cancel();
    assertThat(other.value()).isEqualTo("value");
    assertThat(kept.await()).isEqualTo("value");
    assertThat(starts.get()).isEqualTo(2);
  }

  @Test
  void anInterruptedIoExceptionThatNoInterruptCausedIsRemembered() {
    AtomicInteger starts = new AtomicInteger();
    Thunk<String> kept =
        Thunk.<String>defer(
                () -> Thunk.error(new InterruptedIOException("" + starts.incrementAndGet())))
            .memoize();
    assertThat(assertThrows(IOException.class, kept::await)).hasMessageThat().isEqualTo("1");
    assertThat(assertThrows(IOException.class, kept::await)).hasMessageThat().isEqualTo("1");
  }

  @Test
  void aChainOfMemoizedThunksLetsGoOfItsPast() throws Exception {
    Thunk<Object> link = Thunk.defer(() -> Thunk.value(new Object())).memoize();
    WeakReference<Object> first = new WeakReference<>(link.await());
    link = link.<Object>map(previous -> "next").memoize();
    link.await();
    assertThat(isCollected(first)).isTrue();
    assertThat(link.await()).isEqualTo("next");
  }

  @Test
  void theInterruptedStarterDoesNotPerformTheRunForTheOthers() throws Exception {
    Thunk<String> kept = blocking().memoize();
    Watched<String> starter = Watched.run(co(() -> kept.await()));
    operation.started();
    List<Watched<String>> others = List.of(Watched.run(kept), Watched.run(kept));
    starter.cancel();
    assertThat(starter.error()).isInstanceOf(CancellationException.class);
    operation.started().succeed("value");
    for (Watched<String> other : others) {
      assertThat(other.value()).isEqualTo("value");
    }
    assertThat(operation.starts()).isEqualTo(2);
  }

  @Test
  void theStartersCancellationIsForgottenWhenTheRunEndsOnAnotherThread() throws Exception {
    Scripted<String> slow = new Scripted<>();
    Thunk<List<String>> kept =
        Thunks.all(List.of(slow.thunk().uncancellable(), blocking())).memoize();
    Watched<List<String>> starter = Watched.run(co(() -> kept.await()));
    operation.started();
    Watched<List<String>> other = Watched.run(kept);
    starter.cancel();
    assertThat(starter.error()).isInstanceOf(CancellationException.class);
    slow.started().succeed("stale");
    slow.started().succeed("a");
    operation.started().succeed("b");
    assertThat(other.value()).containsExactly("a", "b").inOrder();
  }

  @Test
  void aFailureThatOnlyLooksLikeAnInterruptIsRemembered() throws Exception {
    for (Exception failure :
        List.of(new InterruptedException(), new IOException(new InterruptedException()))) {
      AtomicInteger starts = new AtomicInteger();
      Thunk<String> kept =
          Thunk.<String>create(
                  callback -> {
                    starts.incrementAndGet();
                    callback.fail(failure);
                  })
              .memoize();
      assertThat(Watched.run(kept).error()).isSameInstanceAs(failure);
      assertThat(Watched.run(kept).error()).isSameInstanceAs(failure);
      assertThat(starts.get()).isEqualTo(1);
    }
  }

  @Test
  void aRealInterruptIsForgottenEvenIfTheOperationHidesIt() throws Exception {
    AtomicInteger starts = new AtomicInteger();
    Operation<String> careless =
        callback -> {
          try {
            if (starts.incrementAndGet() == 1) {
              Thread.currentThread().interrupt();
              blockUntilInterrupted();
            }
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
          callback.succeed("value");
        };
    Thunk<String> kept = Thunk.create(careless).memoize();
    assertThrows(IOException.class, kept::await);
    assertThat(kept.await()).isEqualTo("value");
  }

  @Test
  void anUncancellableRunGoesOnBehindStepsThatStartNothing() throws Exception {
    Thunk<String> kept =
        operation
            .thunk()
            .uncancellable()
            .map(String::trim)
            .recover(error -> "")
            .onDiscard(value -> {})
            .timeout(Duration.ofDays(1))
            .memoize();
    Watched<String> only = Watched.run(kept);
    only.cancel();
    assertThat(only.error()).isInstanceOf(CancellationException.class);
    operation.started().succeed(" value ");
    assertThat(kept.await()).isEqualTo("value");
    assertThat(operation.starts()).isEqualTo(1);
  }

  @Test
  void theLastWaiterDoesNotWaitForAnUncancellablePart() throws Exception {
    Thunk<String> part = operation.thunk().uncancellable();
    for (Thunk<?> source :
        List.of(
            part.flatMap(value -> operation.thunk()),
            part.retry(Retry.attempts(2)),
            Thunk.defer(() -> part),
            Thunks.all(List.of(part, Thunks.sleep(Duration.ofDays(1)))))) {
      Watched<?> only = Watched.run(source.memoize());
      only.cancel();
      assertThat(only.error()).isInstanceOf(CancellationException.class);
      IOException late = new IOException();
      operation.started().fail(late);
      assertThat(Uncaught.drain()).containsExactly(late);
    }
    assertThat(operation.starts()).isEqualTo(4);
  }

  @Test
  void noWaitersOwnFailureIsAttachedToTheMemoizedOne() throws Exception {
    IOException down = new IOException("down", new IOException("cause"));
    Thunk<String> cached = Thunk.<String>error(down).memoize();
    List<Function<Thunk<String>, Thunk<?>>> requests =
        List.of(
            own -> Thunks.all(List.of(cached, own)),
            own -> Thunks.race(List.of(cached, own)),
            own -> Thunks.any(List.of(cached, own)),
            own ->
                co(
                    () -> {
                      fork(own);
                      return cached.await();
                    }),
            own ->
                Thunks.all(
                    List.of(
                        cached.recover(
                            error -> {
                              throw error.getCause();
                            }),
                        own)),
            own -> {
              Iterator<Thunk<String>> attempts = List.of(own, cached).iterator();
              return Thunk.defer(attempts::next).retry(Retry.attempts(2));
            },
            own -> Thunks.using(Thunk.value("resource"), resource -> cached, resource -> own));
    for (var request : requests) {
      Exception declined = new IllegalStateException("card declined");
      assertThat(Watched.run(request.apply(Thunk.error(declined))).error())
          .isAnyOf(down, down.getCause());
      assertThat(Uncaught.drain()).containsExactly(declined);
      assertThat(printed(down)).doesNotContain("card");
    }
  }

  @Test
  void aLibrarysOwnTimeoutIsRememberedOnTheStartersThreadToo() throws Exception {
    IOException timeout = new InterruptedIOException("timeout");
    Watched<String> starter = Watched.run(shared);
    Watched<String> other = Watched.run(shared);
    operation.started().fail(timeout);
    assertThat(List.of(starter.error(), other.error())).containsExactly(timeout, timeout);
    assertThat(operation.starts()).isEqualTo(1);
  }

  @Test
  void whatFollowsAnotherWaiterNeitherHoldsUpTheStarterNorGetsItsInterrupt() throws Exception {
    Thunk<String> token = blocking().memoize();
    CountDownLatch received = new CountDownLatch(1);
    Watched<Void> starter =
        Watched.run(
            co(
                () -> {
                  token.await();
                  received.countDown();
                  blockUntilInterrupted();
                }));
    Callback<String> fetch = operation.started();
    Watched<String> other = Watched.run(token.flatMap(value -> blocking()));
    fetch.succeed("token");
    Callback<String> send = operation.started();
    received.await();
    starter.cancel();
    assertThat(starter.error()).isInstanceOf(CancellationException.class);
    send.succeed("sent");
    assertThat(other.value()).isEqualTo("sent");
    assertThat(operation.starts()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void norDoesItHoldUpAStarterOnAWorkerOrALibrarysThread(boolean onWorker) throws Exception {
    Thunk<String> token = blocking().memoize();
    Scripted<String> earlier = new Scripted<>();
    Watched<String> starter =
        Watched.run(
            onWorker
                ? Thunks.all(List.of(earlier.thunk(), token), 1).map(both -> both.get(1))
                : earlier.thunk().flatMap(value -> token));
    Callback<String> before = earlier.started();
    daemon(() -> before.succeed("earlier"));
    Callback<String> fetch = operation.started();
    Watched<String> other = Watched.run(token.flatMap(value -> blocking()));
    fetch.succeed("token");
    Callback<String> send = operation.started();
    assertThat(starter.value()).isEqualTo("token");
    send.succeed("sent");
    assertThat(other.value()).isEqualTo("sent");
  }

  @Test
  void anOutcomeThatComesAfterTheStartReachesEveryWaiterInPlace() throws Exception {
    Watched.run(shared);
    Watched<Thread> other = Watched.run(shared.map(value -> Thread.currentThread()));
    operation.started().succeed("value");
    assertThat(other.value()).isSameInstanceAs(Thread.currentThread());
  }

  /** The operation, in a form that keeps the thread that starts it. */
  private Thunk<String> blocking() {
    return Thunk.create(callback -> callback.succeed(operation.thunk().await()));
  }

  @Test
  void aWaiterThatIsCancelledJustAsItStartsTheRunStillEnds() throws Exception {
    Thunk<String> shared = Thunk.value("a").uncancellable().memoize();
    CompletableFuture<Throwable> thrown = new CompletableFuture<>();
    synchronized (shared) { // This holds the waiter on its way in.
      Thread waiter =
          daemon(
              () ->
                  thrown.complete(
                      assertThrows(Exception.class, shared.map(value -> value)::await)));
      until(() -> waiter.getState() == Thread.State.BLOCKED);
      waiter.interrupt();
    }
    assertThat(thrown.get()).isInstanceOf(InterruptedException.class);
  }
}
