package dev.thunkify.internal.step;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Description;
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
  @Nullable Disposal disposalOfSource(@Nullable Disposal own, Scope scope) {
    return own;
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<T> ending) throws Throwable {
    return ending.error == null ? null : Ending.<T>success(function.apply(ending.error), null);
  }

  @Override
  protected boolean addsCancellableWork() {
    return false;
  }

  @Override
  protected void describe(Description description) {
    description.add("recover()");
  }
}
