package dev.thunkify.internal.run;

import dev.thunkify.Operation;
import dev.thunkify.Thunk;
import org.jspecify.annotations.Nullable;

/**
 * {@link Thunk#create}. Every generated thunk is one, so await and groups have a short cut for it.
 */
public final class Create<T extends @Nullable Object> extends Plan<T> {
  public final Operation<T> operation;

  public Create(Operation<T> operation) {
    this.operation = operation;
  }

  @Override
  public Run<T> open(@Nullable Disposal discard) {
    return new Call.Unstarted<>(operation, discard);
  }
}
