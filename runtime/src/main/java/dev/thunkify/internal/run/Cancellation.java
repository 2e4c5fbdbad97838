package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One cancellation of some runs and all below them. It first marks every run, and only then lets
 * anything happen. So a failure that stopping one run causes in another finds that one cancelled
 * too, and nobody need guess from its type.
 */
public final class Cancellation {
  private final Queue<Run<?>> unmarked = new ArrayDeque<>(4);
  private final Deque<Runnable> effects = new ArrayDeque<>(4);

  /** Includes a run. */
  public void add(@Nullable Run<?> run) {
    if (run != null && run.isCancellable()) {
      unmarked.add(run);
    }
  }

  /** Adds an interrupt. They come first, since a cancel action may need a blocked thread's lock. */
  public void interrupt(Runnable interrupt) {
    effects.addFirst(interrupt);
  }

  /** Adds work that gives the driver's next step: a run that it has ended, or null. */
  public void then(Supplier<@Nullable Run<?>> work) {
    effects.add(() -> Driver.carryOnNow(work.get()));
  }

  public void carryOut() {
    for (Run<?> run = unmarked.poll(); run != null; run = unmarked.poll()) {
      run.markCancelled(this);
    }
    for (Runnable effect = effects.poll(); effect != null; effect = effects.poll()) {
      effect.run();
    }
  }
}
