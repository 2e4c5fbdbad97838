package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One cancellation of some runs and all below them. It has two phases. First it marks every run as
 * cancelled. Only then does it interrupt threads, call cancel actions and end runs.
 *
 * <p>The order matters because stopping one operation can make another fail, as when they share a
 * connection. The other run is already marked by then, so its failure is known to be an effect of
 * the cancellation, whatever its type.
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

  /**
   * Adds an interrupt. Interrupts come before other effects, since a cancel action may need a lock
   * that the blocked thread holds.
   */
  public void interrupt(Runnable interrupt) {
    effects.addFirst(interrupt);
  }

  /** Adds work for the second phase, which may end a run. */
  public void then(Supplier<Next> work) {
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
