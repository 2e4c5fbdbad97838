package dev.thunkify.internal.supervisor;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link dev.thunkify.Supervisor#shutdown}. */
public final class Shutdown extends AbstractThunk<@Nullable Void> {
  private final SupervisedRuns runs;
  private final Duration grace;

  public Shutdown(SupervisedRuns runs, Duration grace) {
    this.runs = runs;
    this.grace = grace;
  }

  /** Only the grace can be cancelled. The closing before it and the clean-up after it cannot. */
  private Thunk<@Nullable Void> steps() {
    Thunk<@Nullable Void> empty = Thunk.<@Nullable Void>create(runs::whenEmpty);
    Thunk<SupervisedRuns> closing =
        Thunk.defer(
            () -> {
              runs.close();
              return Thunk.value(runs);
            });
    return Thunks.<SupervisedRuns, @Nullable Void>using(
        closing.uncancellable(),
        closed -> Thunks.<@Nullable Void>race(List.of(empty, Thunks.sleep(grace))),
        closed -> {
          closed.cancelAll();
          return empty;
        });
  }

  @Override
  protected Run<@Nullable Void> open(Scope scope, @Nullable Disposal disposal) {
    return new SingleChildRun<@Nullable Void>() {
      @Override
      protected Next start(Driver driver) {
        return adopt(AbstractThunk.<@Nullable Void>open(steps(), scope, disposal));
      }

      @Override
      public Next childEnded(Run<?> child, Driver driver) {
        return end(child.ending().as());
      }

      @Override
      protected void summarize(PendingSummary summary) {
        runs.snapshot().forEach(summary::visitOnce);
      }
    };
  }

  @Override
  protected void describe(Description description) {
    description.add("shutdown(" + Description.of(grace) + ")");
  }
}
