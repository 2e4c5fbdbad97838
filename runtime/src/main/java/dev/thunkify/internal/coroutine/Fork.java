package dev.thunkify.internal.coroutine;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Co;
import dev.thunkify.Thunk;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.share.Shared;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** {@link Co#fork}: a shared run that knows whether anybody has received its outcome. */
public final class Fork<T extends @Nullable Object> extends Shared<T> {
  private final OpenForks owner;
  private @Nullable Thunk<T> thunk;

  // Guarded by this.
  private @Nullable Ending<T> outcome;
  private long receivers;

  /** The discard actions of a waiter that gave the value back. Guarded by this. */
  private @Nullable Disposal ofWaiter;

  public Fork(Thunk<T> thunk, OpenForks owner) {
    this.thunk = thunk;
    this.owner = owner;
  }

  @Override
  public Run<?> start() {
    Run<?> child = Plan.open(requireNonNull(thunk), null);
    thunk = null;
    return adopt(child);
  }

  @Override
  public boolean needsStart() {
    return false;
  }

  @Override
  public boolean livesForWaiters() {
    return false;
  }

  /** The cancellation of one fork may fail another before that is cancelled in its turn. */
  @Override
  public boolean isUnwanted() {
    return isCancelled() || owner.isClosing();
  }

  @Override
  public boolean settled(Ending<T> result) {
    outcome = result;
    if (result.error == null && result.discard == null) {
      owner.forget(this);
    }
    owner.countOff();
    return true;
  }

  @Override
  public Ending<T> share(Ending<T> unused, @Nullable Disposal discard) {
    Ending<T> result = requireNonNull(outcome);
    if (result.cancelled) {
      return Ending.failure(new CancellationException("The co that owns this fork has ended"));
    }
    receivers++;
    owner.forget(this);
    return result.error == null && result.discard == null && discard == null
        ? result
        : result.discardedBy(Disposal.of(value -> takeBack(discard), null));
  }

  /** A waiter could not pass the outcome on. The body may still await the fork again. */
  private void takeBack(@Nullable Disposal discard) {
    synchronized (this) {
      if (ofWaiter == null) {
        ofWaiter = discard;
      }
      if (--receivers > 0 || owner.remember(this)) {
        return;
      }
    }
    Throwable failure = release();
    if (failure != null) {
      Failures.report(failure);
    }
  }

  /** Discards a value that nobody has received, or returns such a failure. */
  public @Nullable Throwable release() {
    Ending<T> result;
    synchronized (this) {
      result = requireNonNull(outcome).within(ofWaiter);
      if (receivers > 0) {
        return null;
      }
      if (result.error != null || result.discard == null) {
        return result.error;
      }
      outcome = Ending.cancelled(null);
    }
    result.discard();
    return null;
  }
}
