package dev.thunkify.internal.run;

import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A run with one child at a time, to which it passes on cancellation. */
public abstract class Relay<T extends @Nullable Object> extends Run<T> implements Parent {
  private volatile @Nullable Run<?> child;

  /** Makes a new run the current child, and returns it for the driver to start. */
  public final Run<?> adopt(Run<?> next) {
    next.parent = this;
    // This side writes child and reads the flag, a canceller does the reverse: one sees the other.
    child = next;
    if (isCancelled()) {
      next.cancel();
    }
    return next;
  }

  /** Lets go of a child that has ended, for a run that is kept long after. */
  public final void disown() {
    child = null;
  }

  @Override
  public final void stop(Iterable<Runnable> actions, Queue<Run<?>> others) {
    Run<?> current = child;
    if (current != null) {
      others.add(current);
    }
  }
}
