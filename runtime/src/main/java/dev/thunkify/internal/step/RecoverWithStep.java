package dev.thunkify.internal.step;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#recoverWith}. */
public final class RecoverWithStep<T extends @Nullable Object> extends Step<T, T> {
  private final ThrowingFunction<? super Throwable, ? extends Thunk<? extends T>> fallback;

  public RecoverWithStep(
      Thunk<T> source, ThrowingFunction<? super Throwable, ? extends Thunk<? extends T>> fallback) {
    super(source);
    this.fallback = fallback;
  }

  @Override
  @Nullable Disposal disposalOfSource(@Nullable Disposal own, Scope scope) {
    return own;
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<T> ending) throws Throwable {
    if (ending.error == null) {
      return null;
    }
    Thunk<? extends T> next = fallback.apply(ending.error);
    if (next == null) {
      throw Suppression.suppress(
          new NullPointerException(
              "The function given to recoverWith returned null. To keep the failure, rethrow it"),
          ending.error);
    }
    return next;
  }

  @Override
  protected void describe(Description description) {
    description.add("recoverWith()");
  }
}
