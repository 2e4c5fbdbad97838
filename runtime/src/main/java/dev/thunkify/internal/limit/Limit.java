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
          return releaseAndEnd(ending);
        }
        if (ending.succeeded() && !isCancelled()) {
          return adopt(AbstractThunk.open(source, scope, disposal));
        }
        return wait.hasPermit() ? releaseAndEnd(ending) : end(ending);
      }

      /**
       * The next run may start on this thread, and slowly. So this run ends first, or a timeout
       * that expired meanwhile would take the place of its outcome.
       */
      private Next releaseAndEnd(Ending<T> ending) {
        PermitWait successor = permits.release();
        Next next = end(ending);
        if (successor != null) {
          successor.wake();
        }
        return next;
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
