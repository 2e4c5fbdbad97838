package dev.thunkify.internal.share;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run that has any number of waiters in place of a parent. It is the root of a tree of its own,
 * so a waiter's cancellation does not reach it.
 */
public abstract class SharedRun<T extends @Nullable Object> extends SingleChildRun<T> {
  // Guarded by this.
  final Set<SharedRunWaiter<T>> waiters = new LinkedHashSet<>();
  @Nullable Ending<T> outcome;

  /** Whether this run is given up, after which no waiter can join it. */
  boolean abandoned;

  /** Whether the start has returned without an outcome, and so has let go of its thread. */
  private boolean underWay;

  /** Says whether a waiter that has just joined must start this run. Called with the lock held. */
  protected abstract boolean needsStart(Scope scope);

  /** Says whether the last waiter to give up cancels this run. Called with the lock held. */
  protected abstract boolean livesForWaiters();

  /**
   * Hears the outcome before any waiter does. Called with the lock held.
   *
   * @return false if it concerns only the waiter that started the run, and the others start anew
   */
  protected abstract boolean settled(Ending<T> outcome);

  /**
   * Makes one waiter's ending of the outcome. Called with the lock held.
   *
   * @param disposal the waiter's, which must not get a value that another may still receive
   */
  protected abstract Ending<T> share(Ending<T> outcome, @Nullable Disposal disposal);

  @Override
  public Next childEnded(Run<?> child, Driver driver) {
    Ending<T> ending = child.ending().as();
    Ending<T> own = isCancelled() ? ending.cancel() : ending;
    forgetChild();
    boolean unreceived;
    synchronized (this) {
      outcome = own;
      abandoned |= !settled(own);
      unreceived = abandoned && own.isCancelled() && waiters.isEmpty();
    }
    if (unreceived) {
      own.abandon();
    }
    return resume(driver);
  }

  /** Ends the next waiter. The driver tells its parent, and then calls this again. */
  @Override
  protected Next resume(Driver driver) {
    while (true) {
      SharedRunWaiter<T> waiter;
      Ending<T> ending = null;
      synchronized (this) {
        underWay |= outcome == null;
        if (outcome == null || waiters.isEmpty()) {
          return Next.NOTHING;
        }
        Iterator<SharedRunWaiter<T>> first = waiters.iterator();
        waiter = first.next();
        first.remove();
        // If the outcome came during the start, this is still the starter's thread. What follows
        // another waiter must not block that thread, or get an interrupt that is meant for the
        // starter. So such a waiter joins again from a worker, as do those of an abandoned run.
        if (!abandoned && (waiter.starter || underWay)) {
          ending = share(outcome, waiter.disposal);
        } else if (abandoned && (waiter.starter || waiter.isCancelled())) {
          ending = outcome.within(waiter.disposal);
        }
      }
      Next next = ending == null ? waiter.restart() : waiter.receive(ending);
      if (!(next instanceof Next.Nothing)) {
        return next;
      }
    }
  }
}
