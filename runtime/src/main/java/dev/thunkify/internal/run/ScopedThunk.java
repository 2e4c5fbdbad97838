package dev.thunkify.internal.run;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import org.jspecify.annotations.Nullable;

/** A thunk that is about to be run, with the surroundings of the thread that runs it. */
public record ScopedThunk<T extends @Nullable Object>(Thunk<T> thunk, Scope scope) {
  /**
   * Captures the current thread's scope. If a carrier throws, the thunk is replaced by that
   * failure.
   */
  public static <T extends @Nullable Object> ScopedThunk<T> here(Thunk<T> thunk) {
    try {
      return new ScopedThunk<>(thunk, Scope.capture());
    } catch (Throwable fromCarrier) {
      return new ScopedThunk<>(Ending.<T>failure(fromCarrier), Scope.PLAIN);
    }
  }

  public Run<T> open() {
    return AbstractThunk.open(thunk, scope, null);
  }
}
