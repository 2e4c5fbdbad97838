package dev.thunkify.internal.supervisor;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Launcher;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.ScopedThunk;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The state of a {@link dev.thunkify.Supervisor}: the roots of its runs that have not ended. */
public final class SupervisedRuns {
  // Guarded by this.
  private final Set<Run<?>> running = new LinkedHashSet<>();
  private final Set<Callback<@Nullable Void>> waitingForEmpty = new LinkedHashSet<>();
  private boolean closed;

  public <T extends @Nullable Object> CompletableFuture<T> start(Thunk<T> thunk) {
    ScopedThunk<T> root = ScopedThunk.here(thunk);
    Scope scope = root.scope();
    // Opening a thunk may have effects, which a refused one must not have.
    Run<T> run = AbstractThunk.open(Thunk.<T>defer(root::thunk), scope, null);
    CompletableFuture<T> future = new CompletableFuture<>();
    if (!admit(run)) {
      future.completeExceptionally(
          new RejectedExecutionException("The supervisor's shutdown has started"));
      return future;
    }
    Launcher.cancelWhenCompleted(future, run, scope);
    Driver.carryOnNow(
        Driver.launch(
            run,
            scope,
            (ended, driver) -> {
              // The future comes first, so that all futures are done when a shutdown ends.
              scope.guard(() -> deliver(run.ending(), future));
              forget(run);
              return Next.NOTHING;
            }));
    return future;
  }

  private static <T extends @Nullable Object> void deliver(
      Ending<T> ending, CompletableFuture<T> future) {
    Suppression.report(ending.failures());
    if (ending.isCancelled()) {
      future.cancel(false);
    } else if (ending.error != null) {
      future.completeExceptionally(ending.error);
    } else if (!future.complete(ending.value())) {
      ending.discard();
    }
  }

  private synchronized boolean admit(Run<?> run) {
    return !closed && running.add(run);
  }

  private void forget(Run<?> run) {
    List<Callback<@Nullable Void>> waiting;
    synchronized (this) {
      running.remove(run);
      if (!running.isEmpty() || waitingForEmpty.isEmpty()) {
        return;
      }
      waiting = new ArrayList<>(waitingForEmpty);
      waitingForEmpty.clear();
    }
    waiting.forEach(callback -> callback.done(null, null));
  }

  synchronized void close() {
    closed = true;
  }

  synchronized List<Run<?>> snapshot() {
    return List.copyOf(running);
  }

  void cancelAll() {
    Cancellation cancellation = new Cancellation();
    snapshot().forEach(cancellation::add);
    cancellation.carryOut();
  }

  /** An operation that waits until no run is left. */
  void whenEmpty(Callback<@Nullable Void> callback) {
    boolean waits;
    synchronized (this) {
      waits = !running.isEmpty() && waitingForEmpty.add(callback);
    }
    if (waits) {
      callback.onCancel(() -> stopWaiting(callback));
    } else {
      callback.done(null, null);
    }
  }

  private synchronized void stopWaiting(Callback<@Nullable Void> callback) {
    waitingForEmpty.remove(callback);
  }

  @Override
  public synchronized String toString() {
    return running.size() + " running" + (closed ? ", closed" : "");
  }
}
