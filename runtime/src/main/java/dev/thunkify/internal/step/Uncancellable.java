package dev.thunkify.internal.step;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#uncancellable}. */
public final class Uncancellable<T extends @Nullable Object> extends AbstractThunk<T> {
  private final Thunk<T> source;

  public Uncancellable(Thunk<T> source) {
    this.source = source;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new SingleChildRun<T>() {
      @Override
      public boolean isCancellable() {
        return false;
      }

      @Override
      protected Next start(Driver driver) {
        return adopt(AbstractThunk.open(source, scope.shielded(), disposal));
      }

      @Override
      public Next childEnded(Run<?> child, Driver driver) {
        return end(child.ending().as());
      }
    };
  }

  @Override
  protected Thunk<?> source() {
    return source;
  }

  @Override
  protected boolean ignoresCancellation() {
    return true;
  }

  @Override
  protected void describe(Description description) {
    description.add("uncancellable()");
  }
}
