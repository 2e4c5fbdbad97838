package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import org.jspecify.annotations.Nullable;

/** A thunk made by the runtime: an immutable description from which each run is opened. */
public abstract class AbstractThunk<T extends @Nullable Object> implements Thunk<T> {
  /**
   * Makes a run that has not started.
   *
   * @param disposal what to do with a value of this run that nobody receives
   */
  protected abstract Run<T> open(Scope scope, @Nullable Disposal disposal);

  /** Opens any thunk. A bare lambda is treated as an operation, so the promises hold around it. */
  public static <T extends @Nullable Object> Run<T> open(
      Thunk<T> thunk, Scope scope, @Nullable Disposal disposal) {
    return of(thunk).open(scope, disposal);
  }

  static <T extends @Nullable Object> AbstractThunk<T> of(Thunk<T> thunk) {
    return thunk instanceof AbstractThunk<T> own
        ? own
        : new OperationThunk<>(null, new OperationThunk.ForeignThunk<>(thunk));
  }

  /**
   * Returns the thunk on which a method such as {@code map} was called to make this one, if any.
   */
  protected @Nullable Thunk<?> source() {
    return null;
  }

  /** Says whether this thunk keeps cancellation away from all of its work. */
  protected boolean ignoresCancellation() {
    return false;
  }

  /** Says whether a run may wait for anything that can be cancelled, apart from its source. */
  protected boolean addsCancellableWork() {
    return true;
  }

  /** Says whether cancelling a run of the thunk is sure to stop nothing. */
  public static boolean isUncancellable(Thunk<?> thunk) {
    Thunk<?> link = thunk;
    while (link instanceof AbstractThunk<?> own && !own.addsCancellableWork()) {
      link = own.source();
    }
    return link instanceof AbstractThunk<?> own && own.ignoresCancellation();
  }

  /** Writes what this thunk adds to its source. Nothing that a user passed is printed. */
  protected abstract void describe(Description description);

  @Override
  public final void run(Callback<T> callback) {
    Callback<T> target = requireNonNull(callback, "callback");
    while (target instanceof StartingCallback<T> starting) {
      target = starting.target;
    }
    if (target instanceof Call<T> call) {
      Delegation.start(this, call);
    } else {
      Launcher.toCallback(this, target);
    }
  }

  @Override
  public final String toString() {
    return Description.of(this);
  }
}
