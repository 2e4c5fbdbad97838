package dev.thunkify.internal.run;

import org.jspecify.annotations.Nullable;

/** A run with one child at a time, to which it passes on cancellation. */
public abstract class SingleChildRun<T extends @Nullable Object> extends Run<T> implements Parent {
  private volatile @Nullable Run<?> child;

  /** Makes a new run the current child, and returns it for the driver to start. */
  protected final Run<?> adopt(Run<?> next) {
    next.parent = this;
    // This side writes child and reads the flag, a canceller does the reverse: one sees the other.
    child = next;
    if (isCancelled()) {
      next.cancel();
    }
    return next;
  }

  protected final @Nullable Run<?> child() {
    return child;
  }

  /** Lets go of a child that has ended, for a run that is kept long after. */
  protected final void disown() {
    child = null;
  }

  @Override
  protected void stop(Cancellation cancellation) {
    cancellation.add(child);
  }

  @Override
  protected void summarize(PendingSummary summary) {
    summary.visit(child);
  }
}
