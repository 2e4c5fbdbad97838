package dev.thunkify.internal.step;

import static java.util.Objects.requireNonNull;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Ending;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#flatMap}. */
public final class FlatMapStep<S extends @Nullable Object, T extends @Nullable Object>
    extends Step<S, T> {
  private final ThrowingFunction<? super S, ? extends Thunk<? extends T>> function;

  public FlatMapStep(
      Thunk<S> source, ThrowingFunction<? super S, ? extends Thunk<? extends T>> function) {
    super(source);
    this.function = function;
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<S> ending) throws Throwable {
    if (!ending.succeeded()) {
      return null;
    }
    return requireNonNull(
        function.apply(ending.value()),
        "The function given to flatMap returned null. For a null result, return Thunk.value(null)");
  }

  @Override
  protected void describe(Description description) {
    description.add("flatMap()");
  }
}
