package dev.thunkify.internal.step;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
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
  public @Nullable Disposal discardOfSource(@Nullable Disposal own) {
    return null;
  }

  @Override
  public @Nullable Thunk<? extends T> follow(Ending<S> result) throws Throwable {
    if (!result.succeeded()) {
      return null;
    }
    T value = function.apply(result.value());
    // A function that only checks a value and returns it has not taken it over.
    return result.discard != null && value == result.value()
        ? Ending.success(value, null).holding(List.of(result))
        : Ending.success(value, null);
  }
}
