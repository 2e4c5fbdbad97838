package dev.thunkify.internal.coroutine;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.ScopedThunk;
import dev.thunkify.internal.share.SharedRun;
import dev.thunkify.internal.share.SharedThunk;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * {@link dev.thunkify.Co#fork}: a shared run that knows whether anybody has received its outcome. A
 * waiter's ending carries a disposal that gives the outcome back, a failure too, so one that loses
 * a race is not taken for received.
 */
final class Fork<T extends @Nullable Object> extends SharedRun<T> {
  private final OpenForks owner;

  /** Dropped at the end. */
  private volatile @Nullable ScopedThunk<T> root;

  // Guarded by this.
  private @Nullable Ending<T> kept;
  private long receivers;

  /** The discard actions of a waiter that gave the value back. Guarded by this. */
  private @Nullable Disposal ofWaiter;

  Fork(ScopedThunk<T> root, OpenForks owner) {
    this.root = root;
    this.owner = owner;
  }

  Thunk<T> handle() {
    return new SharedThunk<T>() {
      @Override
      protected SharedRun<T> current() {
        return Fork.this;
      }

      @Override
      protected void describe(Description description) {
        ScopedThunk<T> running = root;
        if (running == null) {
          description.add("a fork that has ended");
        } else {
          description.add("fork", List.of(running.thunk()));
        }
      }
    };
  }

  @Override
  protected Next start(Driver driver) {
    return adopt(requireNonNull(root).open());
  }

  @Override
  protected boolean needsStart(Scope scope) {
    return false;
  }

  @Override
  protected boolean livesForWaiters() {
    return false;
  }

  @Override
  protected boolean settled(Ending<T> ending) {
    root = null;
    kept = ending;
    if (ending.error == null && ending.disposal == null) {
      owner.forget(this);
    }
    owner.countOff();
    return true;
  }

  @Override
  protected Ending<T> share(Ending<T> unused, @Nullable Disposal disposal) {
    Ending<T> ending = requireNonNull(kept);
    if (ending.isCancelled()) {
      return Ending.failure(new CancellationException("The co that owns this fork has ended"));
    }
    receivers++;
    owner.forget(this);
    return ending.error == null && ending.disposal == null && disposal == null
        ? ending
        : ending.discardedBy(new Disposal(value -> takeBack(disposal), List.of(), null));
  }

  /** A waiter could not pass the outcome on. The body may still await the fork again. */
  private void takeBack(@Nullable Disposal disposal) {
    synchronized (this) {
      if (ofWaiter == null) {
        ofWaiter = disposal;
      }
      if (--receivers > 0 || owner.remember(this)) {
        return;
      }
    }
    Failures.report(release());
  }

  /** Discards a value that nobody has received, or returns such a failure. */
  @Nullable Throwable release() {
    Ending<T> ending;
    synchronized (this) {
      ending = requireNonNull(kept).within(ofWaiter);
      if (receivers > 0) {
        return null;
      }
      if (ending.error != null || ending.disposal == null) {
        return ending.error;
      }
      kept = Ending.cancelled(null);
    }
    ending.discard();
    return null;
  }
}
