package dev.thunkify.internal.run;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import org.jspecify.annotations.Nullable;

/** A thunk that is about to be run, with the surroundings of the thread that runs it. */
public record Root<T extends @Nullable Object>(Thunk<T> thunk, Scope scope) {
  /** If a carrier fails, the run does so in the thunk's place. */
  public static <T extends @Nullable Object> Root<T> here(Thunk<T> thunk) {
    try {
      return new Root<>(thunk, Scope.capture());
    } catch (Throwable fromCarrier) {
      return new Root<>(Ending.<T>failure(fromCarrier), Scope.PLAIN);
    }
  }

  public Run<T> open() {
    return Plan.open(thunk, scope, null);
  }
}
