package dev.thunkify.internal.step;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Ending;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#defer}. */
public final class DeferStep<T extends @Nullable Object>
    extends Step<Callable<? extends Thunk<? extends T>>, T> {
  private final Object factory;

  public DeferStep(Callable<? extends Thunk<? extends T>> factory) {
    super(Ending.success(factory, null));
    this.factory = factory;
  }

  @Override
  Thunk<? extends T> follow(Ending<Callable<? extends Thunk<? extends T>>> ending)
      throws Exception {
    return requireNonNull(ending.value().call(), "The factory given to defer returned null");
  }

  @Override
  protected @Nullable Thunk<?> source() {
    return null;
  }

  @Override
  protected void describe(Description description) {
    description.add("defer(in " + Description.placeOf(factory) + ")");
  }
}
