package dev.thunkify;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Interleavings.expect;
import static dev.thunkify.testing.Interleavings.explore;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck runs each scenario under many schedules of its threads. */
@Tag("lincheck")
class InterleavingTest {
  /** For one call, whose schedules are short. */
  private static final int MANY = 200;

  /** For whole trees of runs, where each schedule takes longer. */
  private static final int FEWER = 25;

  /** An operation that completes when the test says so, and counts what happens to it. */
  private static final class Call implements Operation<String> {
    final AtomicInteger starts = new AtomicInteger();
    final AtomicInteger cancels = new AtomicInteger();
    final AtomicInteger discards = new AtomicInteger();
    final Thunk<String> bare = Thunk.create(this);
    final Thunk<String> thunk = bare.onDiscard(value -> discards.incrementAndGet());
    volatile Callback<String> callback;

    @Override
    public void start(Callback<String> given) {
      starts.incrementAndGet();
      callback = given;
      given.onCancel(cancels::incrementAndGet);
    }

    void succeed() {
      callback.succeed("value");
    }

    /** For a call that may be cancelled before it starts. */
    Thunk<String> succeedingOn(Executor threads) {
      return Thunk.<String>create(
              given -> {
                start(given);
                threads.execute(this::succeed);
              })
          .onDiscard(value -> discards.incrementAndGet());
    }
  }

  /** The callback of a run, which can cancel it. */
  private static final class Receiver<T> implements Callback<T> {
    final AtomicInteger outcomes = new AtomicInteger();
    volatile Runnable cancel;
    volatile T value;
    volatile Throwable error;

    static <T> Receiver<T> of(Thunk<T> thunk) {
      Receiver<T> receiver = new Receiver<>();
      thunk.run(receiver);
      return receiver;
    }

    @Override
    public void done(Throwable failure, T result) {
      value = result;
      error = failure;
      outcomes.incrementAndGet();
    }

    @Override
    public void onCancel(Runnable action) {
      cancel = action;
    }

    /** Expects exactly one outcome. Gives 1 for a value, and 0 for a cancellation. */
    int received() {
      expect(outcomes.get() == 1 && (value != null) != (error instanceof CancellationException));
      return value == null ? 0 : 1;
    }
  }

  @Test
  void completionAgainstCompletion() {
    explore(
        MANY,
        threads -> {
          Call call = new Call();
          Receiver<String> receiver = Receiver.of(call.thunk);
          threads.together(call::succeed, () -> call.callback.succeed("other"));
          expect(receiver.received() == 1 && call.discards.get() == 1 && call.cancels.get() == 0);
        });
  }

  @Test
  void aCallIsEitherCompletedOrCancelledWhileItAddsACancelAction() {
    explore(
        MANY,
        threads -> {
          Call call = new Call();
          AtomicInteger lateActions = new AtomicInteger();
          Receiver<String> receiver = Receiver.of(call.bare);
          threads.together(
              call::succeed,
              receiver.cancel,
              () -> call.callback.onCancel(lateActions::incrementAndGet));
          expect(receiver.received() + call.cancels.get() == 1);
          expect(receiver.received() + lateActions.get() == 1);
        });
  }

  @Test
  void aValueIsEitherReceivedOrDiscarded() {
    explore(
        MANY,
        threads -> {
          Call call = new Call();
          Receiver<String> receiver = Receiver.of(call.thunk);
          threads.together(call::succeed, receiver.cancel);
          expect(receiver.received() + call.discards.get() == 1);
        });
  }

  @Test
  void cancellationAgainstCancellationAndOnCancel() {
    explore(
        MANY,
        threads -> {
          Call call = new Call();
          Receiver<String> receiver = Receiver.of(call.thunk);
          threads.together(
              receiver.cancel,
              receiver.cancel,
              () -> call.callback.onCancel(call.cancels::incrementAndGet));
          expect(receiver.received() == 0 && call.cancels.get() == 2);
        });
  }

  @Test
  void completionAgainstAwait() {
    explore(
        MANY,
        threads -> {
          Thunk<String> thunk =
              Thunk.create(callback -> threads.execute(() -> callback.succeed("a")));
          expect(thunk.join().equals("a"));
        });
  }

  @Test
  void membersOfAGroupAgainstEachOtherAndCancellation() {
    explore(
        MANY,
        threads -> {
          Call first = new Call();
          Call second = new Call();
          Receiver<String> race = Receiver.of(Thunks.race(List.of(first.thunk, second.thunk)));
          threads.together(first::succeed, second::succeed, race.cancel);
          expect(race.received() + first.discards.get() + second.discards.get() == 2);
        });
  }

  @Test
  void completionAgainstATimeout() {
    explore(
        FEWER,
        threads -> {
          Call call = new Call();
          Receiver<String> receiver =
              Receiver.of(call.succeedingOn(threads).timeout(Duration.ofSeconds(1)));
          threads.joinAll();
          int timedOut = receiver.error instanceof TimeoutException ? 1 : 0;
          expect(receiver.outcomes.get() == 1 && (receiver.value == null) == (timedOut == 1));
          expect(call.discards.get() == timedOut * call.starts.get());
        });
  }

  @Test
  void aStartOnAWorkerAgainstCancellation() {
    explore(
        FEWER,
        threads -> {
          Call first = new Call();
          Call second = new Call();
          Receiver<List<String>> all =
              Receiver.of(Thunks.all(List.of(first.thunk, second.thunk), 1));
          threads.together(first::succeed, all.cancel);
          expect(all.received() == 0 && first.discards.get() == 1);
          expect(second.cancels.get() == second.starts.get());
        });
  }

  @Test
  void aWorkerWhoseStartIgnoresItsInterruptIsReplacedAndTheRunEndsOnce() {
    explore(
        FEWER,
        threads -> {
          Call first = new Call();
          Call second = new Call();
          Semaphore begun = new Semaphore(0);
          Semaphore mayReturn = new Semaphore(0);
          Thunk<String> deaf =
              Thunk.create(
                  callback -> {
                    second.start(callback);
                    begun.release();
                    mayReturn.acquireUninterruptibly();
                  });
          Receiver<List<String>> all = Receiver.of(Thunks.all(List.of(first.thunk, deaf), 1));
          threads.execute(first::succeed);
          begun.acquireUninterruptibly();
          threads.together(all.cancel, mayReturn::release);
          expect(all.received() == 0 && first.discards.get() == 1 && second.cancels.get() == 1);
        });
  }

  @Test
  void theFirstWaitersOfAMemoizedThunkShareOneStart() {
    explore(
        FEWER,
        threads -> {
          Call call = new Call();
          Thunk<String> memoized = call.thunk.memoize();
          Receiver<String> one = new Receiver<>();
          Receiver<String> other = new Receiver<>();
          threads.together(() -> memoized.run(one), () -> memoized.run(other));
          threads.together(call::succeed, one.cancel);
          one.received();
          expect(other.received() == 1 && call.starts.get() == 1);
          expect(call.cancels.get() == 0 && call.discards.get() == 0);
        });
  }

  @Test
  void theLastWaiterOfAMemoizedThunkLeavesWhileANewOneComes() {
    explore(
        FEWER,
        threads -> {
          Call call = new Call();
          Thunk<String> memoized = call.thunk.memoize();
          Receiver<String> leaving = Receiver.of(memoized);
          Receiver<String> coming = new Receiver<>();
          threads.together(leaving.cancel, () -> memoized.run(coming));
          expect(leaving.received() == 0 && call.starts.get() - call.cancels.get() == 1);
          call.succeed();
          expect(coming.received() == 1);
        });
  }

  @Test
  void theValueOfAForkIsEitherAwaitedOrDiscarded() {
    explore(
        FEWER,
        threads -> {
          Call call = new Call();
          AtomicInteger awaited = new AtomicInteger();
          Receiver<String> body =
              Receiver.of(
                  co(
                      threads,
                      () -> {
                        await(fork(call.succeedingOn(threads)));
                        awaited.incrementAndGet();
                        return "done";
                      }));
          threads.together(body.cancel);
          expect(body.received() <= awaited.get());
          expect(awaited.get() + call.discards.get() == call.starts.get());
        });
  }

  @Test
  void aForkThatFailsAsItsBodyEndsIsEitherCancelledOrTheOutcome() {
    explore(
        FEWER,
        threads -> {
          Call call = new Call();
          RuntimeException failure = new RuntimeException();
          Receiver<String> body =
              Receiver.of(
                  co(
                      threads,
                      () -> {
                        Thunk<String> unused = fork(call.bare);
                        threads.execute(() -> call.callback.fail(failure));
                        return "done";
                      }));
          threads.joinAll();
          expect(body.outcomes.get() == 1);
          expect((body.error == failure ? 1 : 0) + call.cancels.get() == 1);
        });
  }
}
