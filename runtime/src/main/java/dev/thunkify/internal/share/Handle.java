package dev.thunkify.internal.share;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A thunk that waits for a shared run. */
public abstract class Handle<T extends @Nullable Object> extends Plan<T> {
  /** Names the run that a waiter is to join now. */
  protected abstract Shared<T> current();

  @Override
  protected final Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new Waiter<>(this, scope, disposal);
  }
}
