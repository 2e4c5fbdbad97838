package dev.thunkify.internal.coroutine;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.ScopedThunk;
import dev.thunkify.internal.share.SharedRun;
import dev.thunkify.internal.share.SharedThunk;
import dev.thunkify.internal.thread.Clock;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * {@link dev.thunkify.Co#fork}: a shared run that knows whether anybody has received its outcome. A
 * waiter may take the outcome and then lose a race, and that must not count as received. So each
 * waiter's ending has a discard action that gives the outcome back to the fork, even if it is a
 * failure.
 */
final class Fork<T extends @Nullable Object> extends SharedRun<T> {
  final OpenForks.Entry entry = new OpenForks.Entry(this);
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
      protected SharedRun<T> current(Clock clock) {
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
    return owner.ended(entry, ending);
  }

  @Override
  protected Ending<T> share(Ending<T> unused, @Nullable Disposal disposal) {
    Ending<T> ending = requireNonNull(kept);
    if (ending.isCancelled()) {
      return Ending.failure(new CancellationException("The co that owns this fork has ended"));
    }
    receivers++;
    owner.forget(entry);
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
      if (--receivers > 0 || owner.keep(entry, requireNonNull(kept).within(ofWaiter))) {
        return;
      }
    }
    Ending<T> unreceived = release();
    if (unreceived != null) {
      Suppression.report(unreceived.failures());
    }
  }

  /** Discards a value that nobody has received, or returns an unreceived ending with failures. */
  @Nullable Ending<T> release() {
    Ending<T> ending;
    synchronized (this) {
      if (receivers > 0) {
        return null;
      }
      ending = requireNonNull(kept).within(ofWaiter);
      if (!ending.succeeded()) {
        return ending;
      }
      if (ending.disposal == null) {
        return null;
      }
      kept = Ending.cancelled(null);
    }
    ending.discard();
    return null;
  }
}
