package dev.thunkify.internal.group;

import dev.thunkify.Outcome;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#settle}: no member decides. */
public final class Settle<T extends @Nullable Object> extends Plan<List<Outcome<T>>> {
  private final List<Thunk<? extends T>> members;
  private final int limit;

  public Settle(List<Thunk<? extends T>> members, int limit) {
    this.members = members;
    this.limit = limit;
  }

  @Override
  public Run<List<Outcome<T>>> open(@Nullable Disposal discard) {
    return new Collecting<T, Outcome<T>, List<Outcome<T>>>(members, limit, list -> list, discard) {
      @Override
      public boolean record(int index, Ending<T> result) {
        Outcome<T> outcome =
            result.error == null
                ? new Outcome.Success<>(result.value())
                : new Outcome.Failure<>(result.error);
        collect(index, outcome, result);
        return false;
      }
    };
  }
}
