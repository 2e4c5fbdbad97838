package dev.thunkify.internal.step;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#recover}. */
public final class RecoverStep<T extends @Nullable Object> extends Step<T, T> {
  private final ThrowingFunction<? super Throwable, ? extends T> function;

  public RecoverStep(Thunk<T> source, ThrowingFunction<? super Throwable, ? extends T> function) {
    super(source);
    this.function = function;
  }

  @Override
  public @Nullable Disposal discardOfSource(@Nullable Disposal own) {
    return own;
  }

  @Override
  public @Nullable Thunk<? extends T> follow(Ending<T> result) throws Throwable {
    return result.error == null ? null : Ending.<T>success(function.apply(result.error), null);
  }
}
