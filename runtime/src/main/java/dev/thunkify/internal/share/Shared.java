package dev.thunkify.internal.share;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Relay;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Timer;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A run that has any number of waiters in place of a parent. It is the root of a tree of its own,
 * so a waiter's cancellation does not reach it.
 */
public abstract class Shared<T extends @Nullable Object> extends Relay<T> {
  // Guarded by this.
  private final Set<Waiter<T>> waiters = new LinkedHashSet<>();
  private @Nullable Ending<T> outcome;
  private boolean abandoned;

  /** Makes the thunk that waits for whichever run the supplier names when the thunk is run. */
  public static <T extends @Nullable Object> Thunk<T> waitingFor(Supplier<Shared<T>> shared) {
    return new Plan<T>() {
      @Override
      public Run<T> open(@Nullable Disposal discard) {
        return new Waiter<>(shared, discard);
      }
    };
  }

  /** Says whether a waiter that has just joined must start this run. Called with the lock held. */
  public abstract boolean needsStart();

  /** Says whether the last waiter to give up cancels this run. Called with the lock held. */
  public abstract boolean livesForWaiters();

  /**
   * Hears the outcome before any waiter does. Called with the lock held.
   *
   * @return false if it concerns only the waiter that started the run, and the others start anew
   */
  public abstract boolean settled(Ending<T> outcome);

  /**
   * Makes one waiter's result of the outcome. Called with the lock held.
   *
   * @param discard the waiter's, which must not get a value that another may still receive
   */
  public abstract Ending<T> share(Ending<T> outcome, @Nullable Disposal discard);

  /** Says whether this run is cancelled, or is about to be. */
  public boolean isUnwanted() {
    return isCancelled();
  }

  /** Says whether this run is given up, after which no waiter can join it. */
  public final synchronized boolean isAbandoned() {
    return abandoned;
  }

  @Override
  public final @Nullable Run<?> childEnded(Run<?> child) {
    Ending<?> result = child.result();
    Ending<T> own = isUnwanted() ? result.<T>as().cancel() : result.as();
    disown();
    synchronized (this) {
      outcome = own;
      abandoned |= !settled(own);
    }
    return resume();
  }

  /** Ends the waiters, and lets the driver carry on from one after the other. */
  @Override
  public @Nullable Run<?> resume() {
    while (true) {
      Waiter<T> waiter;
      Ending<T> result = null;
      synchronized (this) {
        if (outcome == null || waiters.isEmpty()) {
          return null;
        }
        Iterator<Waiter<T>> first = waiters.iterator();
        waiter = first.next();
        first.remove();
        if (!abandoned) {
          result = share(outcome, waiter.discard);
        } else if (waiter.starter || waiter.isCancelled()) {
          result = outcome.within(waiter.discard);
        }
      }
      Run<?> next = result == null ? waiter.restart() : waiter.end(result);
      if (next != null) {
        return next;
      }
    }
  }

  private static final class Waiter<T extends @Nullable Object> extends Run<T> {
    private final Supplier<Shared<T>> supplier;
    private final @Nullable Disposal discard;
    private volatile @Nullable Shared<T> joined;

    /** Guarded by the run that it has joined. */
    private boolean starter;

    Waiter(Supplier<Shared<T>> supplier, @Nullable Disposal discard) {
      this.supplier = supplier;
      this.discard = discard;
    }

    @Override
    public @Nullable Run<?> start() {
      Ending<T> result = null;
      while (result == null) {
        Shared<T> shared = supplier.get();
        joined = shared;
        synchronized (shared) {
          if (isCancelled()) {
            result = Ending.cancelled(null);
          } else if (!shared.abandoned && shared.outcome != null) {
            result = shared.share(shared.outcome, discard);
          } else if (!shared.abandoned) {
            shared.waiters.add(this);
            starter = shared.needsStart();
            return starter ? shared : null;
          }
        }
      }
      return end(result);
    }

    /** Starts anew on another thread, as this one is interrupted and has a waiter to let go. */
    @Nullable Run<?> restart() {
      try {
        Timer.start(0, () -> Driver.drive(this, start(), null));
        return null;
      } catch (Throwable noThread) {
        return end(Ending.failure(noThread));
      }
    }

    @Override
    public void stop(Iterable<Runnable> actions, Queue<Run<?>> others) {
      Shared<T> shared = joined;
      if (shared == null) {
        return;
      }
      synchronized (shared) {
        if (!shared.waiters.contains(this)) {
          return; // Either start will see the cancellation, or the outcome is on its way.
        }
        if (shared.outcome == null && shared.waiters.size() == 1 && shared.livesForWaiters()) {
          // This waiter stays until the run has ended, so that no coroutine outlives it.
          shared.abandoned = true;
          others.add(shared);
          return;
        }
        shared.waiters.remove(this);
      }
      endAndPropagate(Ending.cancelled(null));
    }
  }
}
