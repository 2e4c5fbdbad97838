package dev.thunkify.internal.run;

import org.jspecify.annotations.Nullable;

/** A run with one child at a time, to which it passes on cancellation. */
public abstract class SingleChildRun<T extends @Nullable Object> extends Run<T> implements Parent {
  private volatile @Nullable Run<?> child;

  /** Makes a new run the current child, and asks the driver to start it. */
  protected final Next adopt(Run<?> next) {
    next.parent = this;
    // This thread writes child and then reads the cancelled flag. A cancelling thread writes the
    // flag and then reads child. So at least one of them cancels the new child.
    child = next;
    if (isCancelled()) {
      next.cancel();
    }
    return new Next.StartChild(next);
  }

  protected final @Nullable Run<?> child() {
    return child;
  }

  /** Drops the reference to a child that has ended, for a run that stays reachable long after. */
  protected final void forgetChild() {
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
