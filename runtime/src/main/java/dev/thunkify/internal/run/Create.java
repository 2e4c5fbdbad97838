package dev.thunkify.internal.run;

import dev.thunkify.Operation;
import dev.thunkify.Thunk;
import org.jspecify.annotations.Nullable;

/**
 * {@link Thunk#create}. Every generated thunk is one, so await and groups have a short cut for it.
 */
public final class Create<T extends @Nullable Object> extends Plan<T> {
  public final Operation<T> operation;

  private final String name;

  public Create(Operation<T> operation) {
    this("an operation", operation);
  }

  @Override
  public String toString() {
    return name;
  }

  public Create(String name, Operation<T> operation) {
    this.name = name;
    this.operation = operation;
  }

  @Override
  public Run<T> open(@Nullable Disposal discard) {
    return new Call.Unstarted<>(operation, discard);
  }
}
