package dev.thunkify.internal.share;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Clock;
import org.jspecify.annotations.Nullable;

/** A thunk that waits for a shared run. */
public abstract class SharedThunk<T extends @Nullable Object> extends AbstractThunk<T> {
  /** Names the run that a waiter on that clock is to join now. */
  protected abstract SharedRun<T> current(Clock clock);

  @Override
  protected final Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new SharedRunWaiter<>(this, scope, disposal);
  }
}
