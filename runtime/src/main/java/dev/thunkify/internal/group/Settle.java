package dev.thunkify.internal.group;

import dev.thunkify.Outcome;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#settle}: no member decides. */
public final class Settle<T extends @Nullable Object> extends AbstractThunk<List<Outcome<T>>> {
  private final List<Thunk<? extends T>> members;
  private final int limit;

  public Settle(List<Thunk<? extends T>> members, int limit) {
    this.members = members;
    this.limit = limit;
  }

  @Override
  protected Run<List<Outcome<T>>> open(Scope scope, @Nullable Disposal disposal) {
    return new CollectingGroup<T, Outcome<T>, List<Outcome<T>>>(
        members, limit, list -> list, scope, disposal) {
      @Override
      boolean record(int index, Ending<T> ending) {
        Outcome<T> outcome =
            ending.error == null
                ? new Outcome.Success<>(ending.value())
                : new Outcome.Failure<>(ending.error);
        collect(index, outcome, ending);
        return false;
      }

      @Override
      List<Throwable> failuresAmong(List<? extends @Nullable Outcome<T>> collected) {
        List<Throwable> failures = new ArrayList<>();
        for (Outcome<T> outcome : collected) {
          if (outcome instanceof Outcome.Failure<T> failure) {
            failures.add(failure.error());
          }
        }
        return failures;
      }
    };
  }

  @Override
  protected void describe(Description description) {
    description.add("settle", members);
  }
}
