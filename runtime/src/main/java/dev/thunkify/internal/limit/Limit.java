package dev.thunkify.internal.limit;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#limit}. */
public final class Limit<T extends @Nullable Object> extends AbstractThunk<T> {
  private final Thunk<T> source;
  private final Permits permits;

  public Limit(Thunk<T> source, Permits permits) {
    this.source = source;
    this.permits = permits;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new SingleChildRun<T>() {
      @Override
      protected Next start(Driver driver) {
        return !isCancelled() && permits.tryTake()
            ? adopt(AbstractThunk.open(source, scope, disposal))
            : adopt(new PermitWait(permits, source, scope));
      }

      @Override
      public Next childEnded(Run<?> child, Driver driver) {
        Ending<T> ending = child.ending().as();
        if (!(child instanceof PermitWait wait)) {
          permits.release();
          return end(ending);
        }
        if (ending.succeeded() && !isCancelled()) {
          return adopt(AbstractThunk.open(source, scope, disposal));
        }
        if (wait.hasPermit()) {
          permits.release();
        }
        return end(ending);
      }
    };
  }

  @Override
  protected Thunk<?> source() {
    return source;
  }

  @Override
  protected void describe(Description description) {
    description.add("limit(" + permits.total + ")");
  }
}
