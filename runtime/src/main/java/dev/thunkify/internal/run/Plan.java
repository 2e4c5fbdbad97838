package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import org.jspecify.annotations.Nullable;

/** A thunk made by the runtime: an immutable description from which each run is opened. */
public abstract class Plan<T extends @Nullable Object> implements Thunk<T> {
  /**
   * Makes a run that has not started.
   *
   * @param discard what to do with a value of this run that nobody receives
   */
  public abstract Run<T> open(@Nullable Disposal discard);

  /** Opens any thunk. A bare lambda is treated as an operation, so the promises hold around it. */
  public static <T extends @Nullable Object> Run<T> open(
      Thunk<T> thunk, @Nullable Disposal discard) {
    return thunk instanceof Plan<T> plan
        ? plan.open(discard)
        : new Call.Unstarted<>(thunk::run, discard);
  }

  @Override
  public final void run(Callback<T> callback) {
    requireNonNull(callback, "callback");
    if (callback instanceof Call<T> call) {
      call.completeWith(this);
    } else {
      Launcher.toCallback(open(null), callback);
    }
  }
}
