package dev.thunkify.internal.share;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Resumption;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.ElasticPool;
import org.jspecify.annotations.Nullable;

/** One wait for a shared run. */
final class SharedRunWaiter<T extends @Nullable Object> extends Run<T> {
  private final SharedThunk<T> handle;
  private final Scope scope;
  final @Nullable Disposal disposal;
  private volatile @Nullable SharedRun<T> joined;

  /** The latest move to a worker. Whoever cancels it in time ends the run. */
  private volatile @Nullable Resumption restart;

  /** Guarded by the run that it has joined. */
  boolean starter;

  SharedRunWaiter(SharedThunk<T> handle, Scope scope, @Nullable Disposal disposal) {
    this.handle = handle;
    this.scope = scope;
    this.disposal = disposal;
  }

  @Override
  protected Next start(Driver driver) {
    Ending<T> ending = null;
    // A restarted waiter first tries the run that it had joined. It has waited for that outcome,
    // and so receives it even if it has expired since.
    for (SharedRun<T> earlier = joined; ending == null; earlier = null) {
      SharedRun<T> shared = earlier != null ? earlier : handle.current(scope.clock);
      joined = shared;
      synchronized (shared) {
        if (isCancelled()) {
          ending = Ending.cancelled(null);
        } else if (!shared.abandoned && shared.outcome != null) {
          ending = shared.share(shared.outcome, disposal);
        } else if (!shared.abandoned) {
          shared.waiters.add(this);
          starter = shared.needsStart(scope);
          return starter ? new Next.StartShared(shared) : Next.NOTHING;
        }
      }
    }
    return end(ending);
  }

  /** Ends the wait. A virtual clock that the shared run is not on must wait for what follows. */
  Next receive(Ending<T> ending) {
    if (scope.clock == Clock.REAL || scope.clock == Clock.current()) {
      return end(ending);
    }
    scope.clock.run(() -> Driver.carryOn(end(ending)));
    return Next.NOTHING;
  }

  /** Starts anew on a worker, as this thread belongs to the waiter that started the run. */
  Next restart() {
    Resumption job = new Resumption(this, scope, ElasticPool.STARTS, this::start);
    restart = job;
    Throwable noThread = job.after(0);
    return noThread == null ? Next.NOTHING : end(Ending.failure(noThread));
  }

  @Override
  protected void stop(Cancellation cancellation) {
    Resumption job = restart;
    if ((job != null && job.cancel()) || leave(cancellation)) {
      cancellation.then(() -> end(Ending.cancelled(null)));
    }
  }

  /** Returns true if this waiter has left the shared run, so that the caller must end it. */
  private boolean leave(Cancellation cancellation) {
    SharedRun<T> shared = joined;
    if (shared == null) {
      return false;
    }
    synchronized (shared) {
      if (!shared.waiters.contains(this)) {
        return false; // Either start will see the cancellation, or the outcome is on its way.
      }
      if (shared.outcome != null && shared.abandoned) {
        return false; // The outcome is on its way, and may hold failures that nobody else will get.
      }
      if (shared.outcome == null && shared.waiters.size() == 1 && shared.livesForWaiters()) {
        // This waiter stays until the run has ended, so that no coroutine outlives it.
        shared.abandoned = true;
        cancellation.add(shared);
        cancellation.then(() -> leaveUncancellablePart(shared));
        return false;
      }
      return shared.waiters.remove(this);
    }
  }

  /**
   * An uncancellable part of a shared run belongs to no waiter, so none is kept waiting for it.
   * This is called when the whole run has been marked as cancelled, so no further coroutine can
   * begin.
   */
  private Next leaveUncancellablePart(SharedRun<T> shared) {
    boolean left = false;
    if (PendingSummary.waitsOnlyForUncancellable(shared)) {
      synchronized (shared) {
        left = shared.outcome == null && shared.waiters.remove(this);
      }
    }
    return left ? end(Ending.cancelled(null)) : Next.NOTHING;
  }

  @Override
  protected void summarize(PendingSummary summary) {
    summary.visitShared(joined);
  }
}
