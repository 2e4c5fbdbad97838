package dev.thunkify.internal.run;

import dev.thunkify.Operation;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#create}. */
public final class OperationThunk<T extends @Nullable Object> extends AbstractThunk<T> {
  /** The name, or else an object whose class says where the operation was written. */
  final Object origin;

  final Operation<T> operation;

  public OperationThunk(Object origin, Operation<T> operation) {
    this.origin = origin;
    this.operation = operation;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new Call<>(this, scope, disposal);
  }

  static String nameOf(Object origin) {
    return origin instanceof String name
        ? Description.shorten(name)
        : "an operation in " + placeOf(origin);
  }

  private static String placeOf(Object origin) {
    return Description.placeOf(
        origin instanceof StartingCallback.Around<?> around ? around.operation() : origin);
  }

  @Override
  protected void describe(Description description) {
    description.add(
        origin instanceof String ? nameOf(origin) : "create(in " + placeOf(origin) + ")");
  }
}
