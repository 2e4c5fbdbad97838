package dev.thunkify.internal.step;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#onDiscard}. */
public final class OnDiscardStep<T extends @Nullable Object> extends Step<T, T> {
  private final ThrowingConsumer<? super T> action;

  public OnDiscardStep(Thunk<T> source, ThrowingConsumer<? super T> action) {
    super(source);
    this.action = action;
  }

  @Override
  public Disposal discardOfSource(@Nullable Disposal own) {
    return Disposal.of(action, own);
  }

  @Override
  public @Nullable Thunk<? extends T> follow(Ending<T> result) {
    return null;
  }
}
