package dev.thunkify.internal.group;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Run;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#all}: the first failure decides. */
public final class All<M extends @Nullable Object, T> extends AbstractThunk<T> {
  private final List<Thunk<? extends M>> members;
  private final int limit;
  private final Function<List<M>, T> finisher;

  public All(List<Thunk<? extends M>> members, int limit, Function<List<M>, T> finisher) {
    this.members = members;
    this.limit = limit;
    this.finisher = finisher;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new CollectingGroup<M, M, T>(members, limit, finisher, scope, disposal) {
      @Override
      boolean record(int index, Ending<M> ending) {
        if (ending.error != null) {
          fail(ending.error, ending);
          return true;
        }
        collect(index, ending.value(), ending);
        return false;
      }
    };
  }

  @Override
  protected void describe(Description description) {
    description.add("all", members);
  }
}
