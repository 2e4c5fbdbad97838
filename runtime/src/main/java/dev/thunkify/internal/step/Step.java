package dev.thunkify.internal.step;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A thunk that runs a source and decides from its ending what follows. See {@link Sequence}. */
abstract class Step<S extends @Nullable Object, T extends @Nullable Object>
    extends AbstractThunk<T> {
  final Thunk<S> source;

  Step(Thunk<S> source) {
    this.source = source;
  }

  /** Says where the source's unreceived values go, given where those of this step go. */
  @Nullable Disposal disposalOfSource(@Nullable Disposal own, Scope scope) {
    return null;
  }

  /**
   * Takes the source's success or failure. What it throws is the step's failure.
   *
   * @return the thunk to go on with, or null to pass the ending on as it is
   */
  abstract @Nullable Thunk<? extends T> follow(Ending<S> ending) throws Throwable;

  @Override
  protected @Nullable Thunk<?> source() {
    return source;
  }

  @Override
  protected final Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new Sequence<>(this, scope, disposal);
  }
}
