package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The state of a run that has not ended. It is immutable, so one compare-and-set can check that the
 * run is still wanted and register something with it.
 *
 * @param watched whether the thread that ends the run must tell the parent
 * @param cancelled whether the run has been asked to end
 * @param lastAction the cancel action of a {@link Call} that was registered last
 * @param worker the worker that most recently called users' code for this run
 * @param delegation set once a thunk has been run with this {@link Call} as its callback
 */
record Active(
    boolean watched,
    boolean cancelled,
    @Nullable CancelAction lastAction,
    @Nullable Worker worker,
    @Nullable Delegation<?> delegation)
    implements RunState {
  /** A node in the list of cancel actions. */
  record CancelAction(Runnable action, @Nullable CancelAction previous) {}

  static final Active NEW = new Active(false, false, null, null, null);
  private static final Active ONLY_WATCHED = new Active(true, false, null, null, null);

  @SuppressWarnings("ReferenceEquality") // Most runs go from one constant to the other.
  Active asWatched() {
    return this == NEW ? ONLY_WATCHED : new Active(true, cancelled, lastAction, worker, delegation);
  }

  Active asCancelled() {
    return new Active(watched, true, lastAction, null, delegation);
  }

  Active withAction(Runnable action) {
    return new Active(watched, cancelled, new CancelAction(action, lastAction), worker, delegation);
  }

  Active withWorker(Worker latest) {
    return new Active(watched, cancelled, lastAction, latest, delegation);
  }

  /** A call keeps its first delegation. */
  Active withDelegation(Delegation<?> first) {
    return isDelegated() ? this : new Active(watched, cancelled, lastAction, worker, first);
  }

  /** The JIT compiler does not inline {@link #delegation} until that class has been loaded. */
  boolean isDelegated() {
    return delegation != null;
  }

  /** Lists the cancel actions in the order in which they were registered. */
  Iterable<Runnable> actions() {
    Deque<Runnable> inOrder = new ArrayDeque<>(1);
    for (CancelAction node = lastAction; node != null; node = node.previous) {
      inOrder.addFirst(node.action);
    }
    return inOrder;
  }
}
