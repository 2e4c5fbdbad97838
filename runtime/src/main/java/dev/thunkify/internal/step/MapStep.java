package dev.thunkify.internal.step;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#map}. */
public final class MapStep<S extends @Nullable Object, T extends @Nullable Object>
    extends Step<S, T> {
  private final ThrowingFunction<? super S, ? extends T> function;

  public MapStep(Thunk<S> source, ThrowingFunction<? super S, ? extends T> function) {
    super(source);
    this.function = function;
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<S> ending) throws Throwable {
    if (!ending.succeeded()) {
      return null;
    }
    T value = function.apply(ending.value());
    // A function that only checks a value and returns it has not taken it over.
    return ending.disposal != null && value == ending.value()
        ? Ending.success(value, null).holding(List.of(ending))
        : Ending.success(value, null);
  }

  @Override
  protected boolean addsCancellableWork() {
    return false;
  }

  @Override
  protected void describe(Description description) {
    description.add("map()");
  }
}
