package dev.thunkify.internal.step;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A thunk that runs a source and decides from its result what follows. See {@link Sequence}. */
public abstract class Step<S extends @Nullable Object, T extends @Nullable Object> extends Plan<T> {
  public final Thunk<S> source;

  public Step(Thunk<S> source) {
    this.source = source;
  }

  /** Says where the source's unreceived values go, given where those of this stage go. */
  public abstract @Nullable Disposal discardOfSource(@Nullable Disposal own);

  /**
   * Takes the source's success or failure. What it throws is the stage's failure.
   *
   * @return the thunk to go on with, or null to pass the result on as it is
   */
  public abstract @Nullable Thunk<? extends T> follow(Ending<S> result) throws Throwable;

  @Override
  public final Run<T> open(@Nullable Disposal discard) {
    return new Sequence<>(this, discard);
  }
}
