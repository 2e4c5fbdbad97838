package dev.thunkify.internal.share;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.coroutine.Coroutine;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.step.Uncancellable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#memoize}: keeps the current shared run, and replaces one that was given up. */
public final class Memoize<T extends @Nullable Object> implements Supplier<Shared<T>> {
  /** Dropped once an outcome is remembered, or a chain of memoized thunks would keep its past. */
  private volatile @Nullable Thunk<T> source;

  // Guarded by this.
  private @Nullable Attempt current;

  public Memoize(Thunk<T> source) {
    this.source = source;
  }

  @Override
  public synchronized Shared<T> get() {
    if (current == null || current.isAbandoned()) {
      current = new Attempt(requireNonNull(source));
    }
    return current;
  }

  private final class Attempt extends Shared<T> {
    private final boolean cancellable;
    private @Nullable Thunk<T> thunk;
    private boolean started;

    /** The waiter's thread, for as long as the start borrows it. */
    private volatile @Nullable Thread starter;

    /** That waiter's coroutine. Watching the child publishes it. */
    private @Nullable Coroutine<?> startersBody;

    Attempt(Thunk<T> thunk) {
      this.thunk = thunk;
      this.cancellable = !(thunk instanceof Uncancellable);
    }

    @Override
    public Run<?> start() {
      Run<?> child = Plan.open(requireNonNull(thunk), null);
      thunk = null;
      starter = Thread.currentThread();
      startersBody = Coroutine.current();
      return adopt(child);
    }

    @Override
    public @Nullable Run<?> resume() {
      starter = null;
      return super.resume();
    }

    @Override
    public boolean needsStart() {
      boolean first = !started;
      started = true;
      return first;
    }

    @Override
    public boolean livesForWaiters() {
      return cancellable;
    }

    /** The start borrows a waiter's thread, whose interrupt is no outcome of the operation. */
    @Override
    public boolean settled(Ending<T> outcome) {
      boolean interrupted = outcome.error != null && isInterrupt(outcome.error);
      startersBody = null;
      if (!interrupted && !isAbandoned()) {
        source = null;
      }
      return !interrupted;
    }

    /** Libraries also report timeouts and cancellations of their own, and those are outcomes. */
    private boolean isInterrupt(Throwable error) {
      boolean starterInvolved =
          starter == Thread.currentThread() || (startersBody != null && startersBody.isCancelled());
      return starterInvolved
          ? Failures.comesFromCancellation(error)
          : Failures.comesFromInterrupt(error);
    }

    /** A remembered value may always be received later, so no waiter may discard it. */
    @Override
    public Ending<T> share(Ending<T> outcome, @Nullable Disposal discard) {
      return outcome.discardedBy(null);
    }
  }
}
