package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Operation;
import dev.thunkify.internal.context.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The run of one operation, which is also the callback that the operation is given. */
public final class Call<T extends @Nullable Object> extends Run<T> implements Callback<T> {
  final Scope scope;
  final @Nullable Disposal disposal;

  /**
   * The {@link OperationThunk} that a driver is to start, or else only what names the operation.
   * Dropped at the end, since a library may keep its callback.
   */
  private @Nullable Object plan;

  /** The thread that is in this call's start. Others never find themselves here. */
  @Nullable Thread starter;

  /** Whether that is the thread which began the tree. Only the starter reads it. */
  boolean atOrigin;

  /** The last value that came too late. Guarded by this. */
  private @Nullable Ending<T> late;

  Call(Object plan, Scope scope, @Nullable Disposal disposal) {
    this.plan = plan;
    this.scope = scope;
    this.disposal = disposal;
  }

  /**
   * Makes a call that is a whole tree, for a thread whose scope is plain. It does not refer to the
   * thunk, so the compiler need not allocate one that is awaited as soon as it is made.
   */
  public static <T extends @Nullable Object> Call<T> lone(OperationThunk<T> thunk) {
    return new Call<>(thunk.origin, Scope.PLAIN, null);
  }

  /** Starts a {@link #lone} call of that thunk. */
  public void startHere(OperationThunk<T> thunk) {
    perform(thunk.operation, Driver.BORROWED, true);
  }

  @Override
  @SuppressWarnings("unchecked") // A plan opens calls of its own type.
  protected @Nullable Run<?> start(Driver driver) {
    if (plan instanceof OperationThunk<?> given) {
      perform((Operation<T>) given.operation, driver, driver.isStarting(scope));
    }
    return null;
  }

  private void perform(Operation<T> operation, Driver driver, boolean atOrigin) {
    if (isCancelled()) {
      return;
    }
    this.atOrigin = atOrigin;
    starter = Thread.currentThread();
    try {
      if (driver.callsDirectly(scope)) {
        operation.start(this);
      } else {
        driver.<@Nullable Void>call(
            this,
            scope,
            () -> {
              operation.start(this);
              return null;
            });
      }
    } catch (Throwable error) {
      fail(error);
      driver.keepInterrupt(error);
    }
    starter = null;
  }

  @Override
  public void done(@Nullable Throwable error, @Nullable T value) {
    boolean bare = error == null && disposal == null && !(value instanceof Ending);
    Progress before = settle(bare && value != null ? value : endingOf(error, value));
    if (before == null) {
      discardLate(endingOf(error, value));
    } else if (before.isDelegated()) {
      Driver.carryOn(requireNonNull(before.delegation()).decide(endingOf(error, value).as(), null));
    } else {
      plan = null;
      Driver.carryOn(before.watched() ? this : null);
    }
  }

  private Ending<T> endingOf(@Nullable Throwable error, @Nullable T value) {
    return error == null ? Ending.success(value, disposal) : Ending.failure(error);
  }

  @Override
  public void fail(Throwable error) {
    done(
        error != null ? error : new NullPointerException("The operation failed with a null error"),
        null);
  }

  @Override
  public void onCancel(Runnable action) {
    if (!attach(requireNonNull(action, "action"), null, null) && isCancelled()) {
      scope.cleanUp(action);
    }
  }

  /** An operation that reports one object twice must not have it closed twice, or while in use. */
  void discardLate(Ending<T> ending) {
    if (ending.disposal == null) {
      return;
    }
    synchronized (this) {
      if ((hasEnded() && ending.hasValueOf(ending())) || ending.hasValueOf(late)) {
        return;
      }
      late = ending;
    }
    ending.discard();
  }

  @Override
  protected void stop(Cancellation cancellation) {
    Progress now = progress();
    if (now == null) {
      return; // Its delegation had an outcome, and has just ended it.
    }
    Delegation<?> delegation = now.delegation();
    if (delegation != null && !delegation.stop(cancellation)) {
      return;
    }
    cancellation.then(
        () -> {
          Deque<Runnable> actions = new ArrayDeque<>(1);
          for (Action action = now.actions(); action != null; action = action.earlier()) {
            actions.addFirst(action.body());
          }
          actions.forEach(scope::cleanUp);
          return delegation == null ? finish(Ending.cancelled(null)) : delegation.countOff(null);
        });
  }

  @Nullable Run<?> finish(Ending<T> ending) {
    plan = null;
    return end(ending);
  }

  @Override
  protected void summarize(PendingSummary summary) {
    Progress now = progress();
    Object given = plan;
    boolean delegated =
        now != null && now.delegation() != null && now.delegation().summarize(summary);
    if (!delegated && given != null) {
      summary.count(
          OperationThunk.nameOf(given instanceof OperationThunk<?> thunk ? thunk.origin : given),
          1);
    }
  }
}
