package dev.thunkify.internal.step;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#onDiscard}. */
public final class OnDiscardStep<T extends @Nullable Object> extends Step<T, T> {
  private final ThrowingConsumer<? super T> action;

  public OnDiscardStep(Thunk<T> source, ThrowingConsumer<? super T> action) {
    super(source);
    this.action = action;
  }

  @Override
  Disposal disposalOfSource(@Nullable Disposal own, Scope scope) {
    @SuppressWarnings("unchecked") // The chain only meets values of the thunk it was made for.
    ThrowingConsumer<@Nullable Object> any = (ThrowingConsumer<@Nullable Object>) action;
    return new Disposal(value -> scope.<@Nullable Object>discard(any, value), List.of(), own);
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<T> ending) {
    return null;
  }

  @Override
  protected boolean addsCancellableWork() {
    return false;
  }

  @Override
  protected void describe(Description description) {
    description.add("onDiscard()");
  }
}
