package dev.thunkify.internal.coroutine;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.failure.TraceNotes;
import dev.thunkify.internal.run.BlockedThread;
import dev.thunkify.internal.run.Call;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.NestingLimit;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.OperationThunk;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.ScopedThunk;
import dev.thunkify.internal.thread.InterruptGate;
import dev.thunkify.internal.thread.Job;
import dev.thunkify.internal.thread.Parking;
import java.util.Queue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Blocks a thread for a run, and turns an interrupt or a cancelled coroutine into cancellation. */
public final class Awaiter<T extends @Nullable Object> implements BlockedThread {
  private final Thread thread = Thread.currentThread();
  private final Run<T> run;

  /** The interrupt status is kept here during the wait, since parking needs it clear. */
  private boolean interrupted;

  /** Jobs of the run that a stalled pool has offered. Only the timer's thread sets it. */
  private volatile @Nullable Queue<Job> offers;

  private Awaiter(Run<T> run) {
    this.run = run;
  }

  public static <T extends @Nullable Object> T join(Thunk<T> thunk) {
    try {
      return await(thunk, true);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new CompletionException(checked);
    }
  }

  public static <T extends @Nullable Object> T await(Thunk<T> thunk, boolean keepInterrupt)
      throws Exception {
    Coroutine<?> body =
        InterruptGate.interruptibleOwner() instanceof Coroutine<?> coroutine ? coroutine : null;
    boolean begunUncancelled = !Thread.currentThread().isInterrupted() && !isCancelled(body);
    if (begunUncancelled && thunk instanceof Ending<T> known && known.succeeded()) {
      return known.value(); // A cursor checks for cancellation in this way, once for each item.
    }
    return begunUncancelled && thunk instanceof OperationThunk<T> operation && Scope.isPlainHere()
        ? awaitLone(operation, body, keepInterrupt)
        : awaitTree(ScopedThunk.here(thunk), body, begunUncancelled, keepInterrupt);
  }

  /**
   * A single operation needs no driver, and no awaiter if it calls back at once. This shortcut pays
   * in the {@code ImmediateAwait} benchmark.
   */
  private static <T extends @Nullable Object> T awaitLone(
      OperationThunk<T> operation, @Nullable Coroutine<?> body, boolean keepInterrupt)
      throws Exception {
    Call<T> call = Call.lone(operation);
    Awaiter<T> awaiter;
    if (body != null) {
      body.beginAwait(call);
    }
    try {
      call.startHere(operation);
      if (call.hasEnded() && call.ending().succeeded() && !isCancelled(body)) {
        return call.ending().value();
      }
      awaiter = new Awaiter<>(call);
      awaiter.block();
    } finally {
      if (body != null) {
        body.endAwait();
      }
    }
    return awaiter.unwrap(body, true, keepInterrupt);
  }

  private static <T extends @Nullable Object> T awaitTree(
      ScopedThunk<T> root,
      @Nullable Coroutine<?> body,
      boolean begunUncancelled,
      boolean keepInterrupt)
      throws Exception {
    Awaiter<T> awaiter = new Awaiter<>(root.open());
    if (body != null) {
      body.beginAwait(awaiter.run);
    }
    try {
      awaiter.checkInterrupt();
      Driver.begin(awaiter.run, root.scope(), awaiter);
      awaiter.block();
    } finally {
      if (body != null) {
        body.endAwait();
      }
    }
    return awaiter.unwrap(body, begunUncancelled, keepInterrupt);
  }

  private static boolean isCancelled(@Nullable Coroutine<?> body) {
    return body != null && body.isCancelled();
  }

  @Override
  public boolean checkInterrupt() {
    // No write unless there is news: this object may share a cache line with a busy group.
    if (Thread.interrupted()) {
      interrupted = true;
    }
    if (interrupted) {
      run.cancel();
    }
    return interrupted;
  }

  private void block() {
    run.parent = this;
    run.watch();
    for (checkInterrupt(); !run.hasEnded(); checkInterrupt()) {
      try {
        Queue<Job> offered = offers;
        Job job = offered == null ? null : offered.poll();
        if (job != null) {
          job.run();
        } else if (!NestingLimit.catchUp()) {
          Parking.parkForRun(this);
        }
      } catch (StackOverflowError tooDeepToPark) {
        run.cancel();
        throw tooDeepToPark;
      }
    }
  }

  @Override
  public Next childEnded(Run<?> child, Driver driver) {
    Parking.wake(thread);
    return Next.NOTHING;
  }

  @Override
  public void offer(Job job) {
    Queue<Job> offered = offers;
    if (offered == null) {
      offered = new ConcurrentLinkedQueue<>();
      offers = offered;
    }
    offered.add(job);
    Parking.wake(thread);
  }

  private T unwrap(@Nullable Coroutine<?> body, boolean begunUncancelled, boolean keepInterrupt)
      throws Exception {
    Ending<T> ending = run.ending();
    Throwable error = ending.error;
    if (body != null) {
      if (body.isCancelled() && run.isCancellable()) {
        ending = ending.cancel();
        body.noteAwaited(ending);
        throw Suppression.suppress(body.cancellation(begunUncancelled), ending.failures());
      }
      body.noteAwaited(ending);
    }
    boolean throwsInterrupt = ending.isCancelled() || error instanceof InterruptedException;
    if (interrupted && (keepInterrupt || !throwsInterrupt)) {
      thread.interrupt();
    }
    if (ending.isCancelled()) {
      throw Suppression.suppress(new InterruptedException(), ending.failures());
    }
    if (error != null) {
      TraceNotes.markAwaited(error);
      throw Failures.<Exception>rethrow(error);
    }
    return ending.value();
  }

  /** Describes the wait to whoever calls {@link LockSupport#getBlocker} on the parked thread. */
  @Override
  public String toString() {
    return "waiting for " + PendingSummary.of(run);
  }
}
