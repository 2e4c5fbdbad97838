package dev.thunkify.internal.share;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.CancellationErrors;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.Timer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * {@link Thunk#memoize} and {@link Thunk#memoizeFor}: keeps the current shared run, and replaces
 * one that was given up or has expired.
 */
public final class Memoize<T extends @Nullable Object> extends SharedThunk<T> {
  private final boolean cancellable;

  /** How long a value is kept. Null keeps any outcome for good. */
  private final @Nullable Duration keep;

  /**
   * Null once an outcome is kept for good. Otherwise the last of a chain of memoized thunks would
   * keep all the earlier ones in memory.
   */
  private volatile @Nullable Thunk<T> source;

  // Guarded by this.
  private @Nullable MemoizedRun current;

  /**
   * Makes the thunk.
   *
   * @param cancellable false if the run is to go on when no waiter is left
   */
  public Memoize(Thunk<T> source, boolean cancellable, @Nullable Duration keep) {
    this.source = source;
    this.cancellable = cancellable;
    this.keep = keep;
  }

  @Override
  protected synchronized SharedRun<T> current(Clock clock) {
    if (current == null || current.isOverFor(clock)) {
      current = new MemoizedRun(requireNonNull(source), clock);
    }
    return current;
  }

  @Override
  protected @Nullable Thunk<?> source() {
    return source;
  }

  @Override
  protected void describe(Description description) {
    if (keep != null) {
      description.add("memoizeFor(" + Description.of(keep) + ")");
    } else {
      description.add(source == null ? "a memoized outcome" : "memoize()");
    }
  }

  private final class MemoizedRun extends SharedRun<T> {
    // The waiter that starts the run uses these two, and drops them.
    private @Nullable Thunk<T> thunk;
    private @Nullable Scope scope;

    private boolean claimed;

    /** The thread that is inside this run's start. Null if an interrupt cannot reach the start. */
    private volatile @Nullable Thread starter;

    private volatile boolean starterInterrupted;

    private final Clock clock;

    /** When the outcome came. Guarded by this. */
    private long arrival;

    /** Whether the outcome has gone to a waiter, or else has been reported. Guarded by this. */
    private boolean passedOn;

    MemoizedRun(Thunk<T> thunk, Clock clock) {
      this.thunk = thunk;
      this.clock = clock;
    }

    /** A run on another clock is of no use even while it loads, since that clock may never move. */
    synchronized boolean isOverFor(Clock ofWaiter) {
      if (abandoned || keep == null) {
        return abandoned;
      }
      return ofWaiter != clock
          || (outcome != null
              && (!outcome.succeeded() || clock.now() - arrival >= Timer.nanos(keep)));
    }

    @Override
    protected boolean needsStart(Scope ofWaiter) {
      boolean first = !claimed;
      if (first) {
        claimed = true;
        scope = ofWaiter;
      }
      return first;
    }

    @Override
    protected Next start(Driver driver) {
      Scope given = requireNonNull(scope);
      Run<?> child = AbstractThunk.open(requireNonNull(thunk), given, null);
      thunk = null;
      scope = null;
      starter = given.isShielded() || !cancellable ? null : Thread.currentThread();
      return adopt(child);
    }

    @Override
    public Next childEnded(Run<?> child, Driver driver) {
      Throwable error = child.ending().error;
      // An operation may catch the interrupt, and throw another exception without restoring it.
      boolean inStart = starter == Thread.currentThread();
      leaveStarter(driver);
      if (error != null && inStart && CancellationErrors.holdsInterruptFromJdk(error)) {
        starterInterrupted = true;
      }
      return super.childEnded(child, driver);
    }

    @Override
    protected Next resume(Driver driver) {
      leaveStarter(driver);
      Next next = super.resume(driver);
      if (next instanceof Next.Nothing) {
        Failures.report(claimUnreceivedFailure());
      }
      return next;
    }

    /** A load may outlive all its waiters, and no later one will see a failure that is not kept. */
    private synchronized @Nullable Throwable claimUnreceivedFailure() {
      if (keep == null || outcome == null || abandoned || passedOn) {
        return null;
      }
      passedOn = true;
      return outcome.error;
    }

    private void leaveStarter(Driver driver) {
      if (starter == Thread.currentThread()) {
        starter = null;
        starterInterrupted = driver.isInterrupted();
      }
    }

    @Override
    protected boolean livesForWaiters() {
      return cancellable;
    }

    /**
     * The start borrows a waiter's thread. If that thread is interrupted, the failure is the
     * waiter's own and must not be remembered. The type of a failure alone does not show that.
     */
    @Override
    protected boolean settled(Ending<T> outcome) {
      boolean interrupted =
          outcome.error != null
              && starterInterrupted
              && CancellationErrors.fitsCancellation(outcome.error);
      if (!interrupted && !abandoned) {
        if (keep == null) {
          source = null;
        } else {
          arrival = clock.now();
        }
        if (outcome.error != null) {
          Suppression.markShared(outcome.error);
        }
      }
      return !interrupted;
    }

    /** A remembered value may always be received later, so no waiter may discard it. */
    @Override
    protected Ending<T> share(Ending<T> outcome, @Nullable Disposal disposal) {
      passedOn = true;
      return outcome.discardedBy(null);
    }
  }
}
