package dev.thunkify.internal.run;

import dev.thunkify.Callback;
import dev.thunkify.Operation;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#create}. Each run is a {@link Call}. */
public final class OperationThunk<T extends @Nullable Object> extends AbstractThunk<T> {
  /** Treats a thunk that the runtime did not make, such as a lambda, as an operation. */
  record ForeignThunk<T extends @Nullable Object>(Thunk<T> thunk) implements Operation<T> {
    @Override
    public void start(Callback<T> callback) {
      thunk.run(callback);
    }
  }

  /** Null if it has none. Messages then name the class in which the operation was written. */
  final @Nullable String name;

  final Operation<T> operation;

  public OperationThunk(@Nullable String name, Operation<T> operation) {
    this.name = name;
    this.operation = operation;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new Call<>(name, operation, scope, disposal);
  }

  /**
   * Names the class in which the user wrote the operation, looking through the runtime's wrappers.
   */
  static String placeOf(Operation<?> operation) {
    if (operation instanceof ForeignThunk<?> foreign) {
      return Description.placeOf(foreign.thunk());
    }
    return Description.placeOf(
        operation instanceof StartingCallback.Around<?> around ? around.operation() : operation);
  }

  @Override
  protected void describe(Description description) {
    description.add(
        name != null ? Description.shorten(name) : "create(in " + placeOf(operation) + ")");
  }
}
