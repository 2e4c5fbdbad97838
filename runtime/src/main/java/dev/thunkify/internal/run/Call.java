package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Operation;
import dev.thunkify.ThrowingRunnable;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.thread.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The run of one operation, and so a leaf of the tree. It is also the callback that the operation
 * is given. The first outcome ends it. A cancellation ends it too, without waiting for the library.
 */
public final class Call<T extends @Nullable Object> extends Run<T> implements Callback<T> {
  final Scope scope;
  final @Nullable Disposal disposal;

  /** Null if the operation has no name. */
  private final @Nullable String name;

  /**
   * What {@link #start} performs. It is null if something else starts the work. It is dropped at
   * the end, since a library may keep its callback for long.
   */
  private @Nullable Operation<T> operation;

  /**
   * The thread that is inside the start. A thread only compares it with itself, so needs no lock.
   */
  @Nullable Thread starter;

  /** Whether the starter is also starting the whole tree. Only the starter reads it. */
  boolean startsTree;

  /** The last value that came too late. Guarded by this. */
  private @Nullable Ending<T> late;

  Call(
      @Nullable String name,
      @Nullable Operation<T> operation,
      Scope scope,
      @Nullable Disposal disposal) {
    this.name = name;
    this.operation = operation;
    this.scope = scope;
    this.disposal = disposal;
  }

  /**
   * Makes a call that is a whole tree, for a thread whose scope is {@link Scope#PLAIN}. A named
   * call does not refer to its operation. The JIT compiler then need not allocate the lambda of a
   * thunk that is awaited as soon as it is made, which pays in the {@code ImmediateAwait}
   * benchmark.
   */
  public static <T extends @Nullable Object> Call<T> lone(OperationThunk<T> thunk) {
    return new Call<>(thunk.name, thunk.name == null ? thunk.operation : null, Scope.PLAIN, null);
  }

  /** Starts a {@link #lone} call of that thunk. */
  public void startHere(OperationThunk<T> thunk) {
    perform(thunk.operation, null, true);
  }

  @Override
  protected Next start(Driver driver) {
    Operation<T> given = operation;
    if (given != null) {
      perform(given, driver, driver.isStarting(scope));
    }
    return Next.NOTHING;
  }

  /** Starts the operation. A lone call has no driver. */
  private void perform(Operation<T> operation, @Nullable Driver driver, boolean startsTree) {
    if (isCancelled()) {
      return;
    }
    this.startsTree = startsTree;
    starter = Thread.currentThread();
    try {
      if (driver == null || driver.callsDirectly(scope)) {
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
      failWithThrown(error);
      (driver == null ? Driver.BORROWED : driver).keepInterrupt(error);
    }
    starter = null;
  }

  /** What the operation throws is the outcome. After an earlier outcome, it is reported. */
  private void failWithThrown(Throwable thrown) {
    fail(thrown);
    Active state = active();
    Delegation<?> delegation = state == null ? null : state.delegation();
    Ending<?> outcome = state == null ? ending() : delegation == null ? null : delegation.outcome();
    if (outcome != null
        && !outcome.isCancelled()
        && (outcome.error == null || !Failures.isOrIsCausedBy(thrown, outcome.error))) {
      Failures.report(thrown);
    }
  }

  @Override
  public void done(@Nullable Throwable error, @Nullable T value) {
    Ending<T> ending = error == null ? Ending.success(value, disposal) : Ending.failure(error);
    boolean entered = scope.clock.enter(); // Virtual time stands still for all that follows.
    try {
      complete(ending);
    } finally {
      Clock.leave(entered);
    }
  }

  private void complete(Ending<T> ending) {
    Active before = tryComplete(ending);
    if (before == null) {
      discardLate(ending);
    } else if (before.isDelegated()) {
      Driver.carryOn(requireNonNull(before.delegation()).callbackCalled(ending.as()));
    } else {
      operation = null;
      if (before.watched()) {
        Driver.carryOn(new Next.TellParent(this));
      }
    }
  }

  @Override
  public void fail(Throwable error) {
    done(
        error != null ? error : new NullPointerException("The operation failed with a null error"),
        null);
  }

  @Override
  public void failIfThrows(ThrowingRunnable code) {
    Failures.runOrFail(code, this::failWithThrown);
  }

  @Override
  public void onCancel(Runnable action) {
    requireNonNull(action, "action");
    if (!register(state -> state.withAction(action)) && isCancelled()) {
      scope.cleanUp(action);
    }
  }

  /**
   * Discards a value that came after the outcome or a cancellation. An operation may report the
   * same object twice, and that object must not be closed twice, or while its receiver uses it.
   */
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
    Active state = active();
    if (state == null) {
      return; // Its delegation had an outcome, and has just ended it.
    }
    Delegation<?> delegation = state.delegation();
    if (delegation != null && !delegation.stop(cancellation)) {
      return;
    }
    cancellation.then(
        () -> {
          state.actions().forEach(scope::cleanUp);
          return delegation == null ? finish(Ending.cancelled(null)) : delegation.doneCancelling();
        });
  }

  Next finish(Ending<T> ending) {
    operation = null;
    return end(ending);
  }

  @Override
  protected void summarize(PendingSummary summary) {
    Active state = active();
    Delegation<?> delegation = state == null ? null : state.delegation();
    if (delegation != null && delegation.summarize(summary)) {
      return;
    }
    Operation<T> unnamed = operation;
    if (name != null) {
      summary.count(Description.shorten(name), 1);
    } else if (unnamed != null) {
      summary.count("an operation in " + OperationThunk.placeOf(unnamed), 1);
    }
  }
}
