package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.internal.context.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The run of one operation, which is also the callback that the operation is given. */
public final class Call<T extends @Nullable Object> extends Run<T> implements Callback<T> {
  final Scope scope;
  final @Nullable Disposal disposal;

  /** Dropped at the end, since a library may keep its callback. */
  private @Nullable Create<T> plan;

  /** The thread that is in this call's start. Others never find themselves here. */
  @Nullable Thread starter;

  /** Whether that is the thread which began the tree. Only the starter reads it. */
  boolean atOrigin;

  /** The last value that came too late. Guarded by this. */
  private @Nullable Ending<T> late;

  public Call(Create<T> plan, Scope scope, @Nullable Disposal disposal) {
    this.plan = plan;
    this.scope = scope;
    this.disposal = disposal;
  }

  /** Starts a call that is a whole tree, in the scope that this thread has already. */
  public void startHere() {
    perform(Driver.BORROWED, true);
  }

  @Override
  protected @Nullable Run<?> start(Driver driver) {
    perform(driver, driver.isStarting(scope));
    return null;
  }

  private void perform(Driver driver, boolean atOrigin) {
    Create<T> given = plan;
    if (given == null || isCancelled()) {
      return;
    }
    this.atOrigin = atOrigin;
    starter = Thread.currentThread();
    try {
      if (driver.callsDirectly(scope)) {
        given.operation.start(this);
      } else {
        driver.<@Nullable Void>call(
            this,
            scope,
            () -> {
              given.operation.start(this);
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
    } else if (before.delegation() != null) {
      Driver.carryOn(before.delegation().decide(endingOf(error, value).as(), null));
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
  protected void tell(Census census) {
    Progress now = progress();
    Create<T> given = plan;
    boolean delegated = now != null && now.delegation() != null && now.delegation().tell(census);
    if (!delegated && given != null) {
      census.count(given.name(), 1);
    }
  }
}
