package dev.thunkify.internal.step;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Relay;
import dev.thunkify.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#uncancellable}. */
public final class Uncancellable<T extends @Nullable Object> extends Plan<T> {
  private final Thunk<T> source;

  public Uncancellable(Thunk<T> source) {
    this.source = source;
  }

  @Override
  public Run<T> open(@Nullable Disposal discard) {
    return new Relay<T>() {
      @Override
      public boolean isCancellable() {
        return false;
      }

      @Override
      public Run<?> start() {
        return adopt(Plan.open(source, discard));
      }

      @Override
      public @Nullable Run<?> childEnded(Run<?> child) {
        return end(child.result().as());
      }
    };
  }
}
