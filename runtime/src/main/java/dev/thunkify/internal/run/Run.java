package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.group.Group;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One run of a thunk, and the only code that knows "complete once, cancel once".
 *
 * <p>Runs form a tree. Cancellation travels down it as a request, and results travel up. Every run
 * ends with a result, a cancelled one too, and a parent ends only after its children. That is why
 * nothing outlives the code that waits for it.
 *
 * <p>No run starts or notifies another by calling it, since the stack would grow with the tree. It
 * returns its next step to the {@link Driver} instead.
 */
public abstract class Run<T extends @Nullable Object> {
  /** The state of a run that has no result yet. */
  private static final class Progress {
    final boolean watched;
    final boolean cancelled;
    final @Nullable Action actions;

    Progress(boolean watched, boolean cancelled, @Nullable Action actions) {
      this.watched = watched;
      this.cancelled = cancelled;
      this.actions = actions;
    }
  }

  /** The cancel actions, newest first. */
  private static final class Action {
    final Runnable body;
    final @Nullable Action earlier;

    Action(Runnable body, @Nullable Action earlier) {
      this.body = body;
      this.earlier = earlier;
    }
  }

  /** What became of an attempt to {@link #settle}. */
  public enum Arrival {
    TOO_LATE,
    UNWATCHED,
    WATCHED
  }

  private static final Progress NEW = new Progress(false, false, null);
  private static final Progress WATCHED = new Progress(true, false, null);
  private static final VarHandle STATE;

  static {
    try {
      STATE = MethodHandles.lookup().findVarHandle(Run.class, "state", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /**
   * A Progress, then for good a Ending. Null stands for NEW, which saves a fence per run, and any
   * other object for a success with that value, which saves an allocation.
   */
  private volatile @Nullable Object state;

  /** The write to {@code state} in {@link #watch} publishes this field and {@link #index}. */
  public @Nullable Parent parent;

  /** Its place among the members of a {@link Group}. */
  public int index;

  /** Begins the work, unless already cancelled. Called once. Returns the driver's next step. */
  public abstract @Nullable Run<?> start();

  /** Called when the run that this one handed to the driver needs the thread no longer. */
  public @Nullable Run<?> resume() {
    return null;
  }

  /**
   * Reacts to cancellation, at most once and perhaps before {@link #start}.
   *
   * @param actions what {@link #whenCancelled} was given, in order
   * @param others takes the runs that must be cancelled in turn
   */
  public abstract void stop(Iterable<Runnable> actions, Queue<Run<?>> others);

  public boolean isCancellable() {
    return true;
  }

  public final boolean hasEnded() {
    return progress(state) == null;
  }

  /** Gives the result of a run that has ended. */
  public final Ending<T> result() {
    return state instanceof Ending<?> result ? result.as() : Ending.success(bareValue(), null);
  }

  /** Gives the value of a success that has no {@link Ending}, and null in any other state. */
  @SuppressWarnings("unchecked") // It comes from completeWithValue.
  public final @Nullable T bareValue() {
    Object seen = state;
    return seen instanceof Progress || seen instanceof Ending ? null : (T) seen;
  }

  public final boolean isCancelled() {
    Object seen = state;
    return seen instanceof Progress now
        ? now.cancelled
        : seen instanceof Ending<?> result && result.cancelled;
  }

  /**
   * Leaves it to the thread that ends this run to tell the parent.
   *
   * @return false if it has ended already, so that this is the caller's job
   */
  public final boolean watch() {
    while (true) {
      Object seen = state;
      Progress now = progress(seen);
      if (now == null) {
        return false;
      }
      Progress next = seen == null ? WATCHED : new Progress(true, now.cancelled, now.actions);
      if (STATE.compareAndSet(this, seen, next)) {
        return true;
      }
    }
  }

  /** Does what {@link #watch} does, without a fence, for a run that no other thread has seen. */
  public final void watchUnpublished() {
    STATE.set(this, WATCHED);
  }

  /** Tells the parent and lets go of it, as a library may keep its callback. */
  public final @Nullable Run<?> tellParent() {
    Parent told = requireNonNull(parent);
    parent = null;
    return told.childEnded(this);
  }

  /**
   * Ends the run, for callers that compete with each other and with cancellation.
   *
   * @return false if another result or a cancellation came first
   */
  public final boolean complete(Ending<T> result) {
    return announce(settle(result));
  }

  /** Does what {@link #complete} does, for a value with no discard action. */
  public final void completeWithValue(@Nullable T value) {
    announce(
        settle(value == null || value instanceof Ending ? Ending.success(value, null) : value));
  }

  private boolean announce(Arrival ending) {
    if (ending == Arrival.WATCHED) {
      Driver.propagate(this, /* internal= */ false);
    }
    return ending != Arrival.TOO_LATE;
  }

  /** Does what {@link #complete} does, for a caller that returns a watched run to the driver. */
  public final Arrival settle(Object outcome) {
    while (true) {
      Object seen = state;
      Progress now = progress(seen);
      if (now == null || now.cancelled) {
        return Arrival.TOO_LATE;
      }
      if (STATE.compareAndSet(this, seen, outcome)) {
        return now.watched ? Arrival.WATCHED : Arrival.UNWATCHED;
      }
    }
  }

  /**
   * Ends the run, for the one caller that knows that all its work is over. If the run was
   * cancelled, so is the result.
   *
   * @return the driver's next step
   */
  public final @Nullable Run<?> end(Ending<T> result) {
    while (true) {
      Object seen = state;
      Progress now = requireNonNull(progress(seen));
      if (now.cancelled) {
        result = result.cancel();
      }
      if (STATE.compareAndSet(this, seen, result)) {
        return now.watched ? this : null;
      }
    }
  }

  /** Does what {@link #end} does, for a caller that the driver did not call. */
  public final void endAndPropagate(Ending<T> result) {
    if (end(result) != null) {
      Driver.propagate(this, /* internal= */ true);
    }
  }

  /** Keeps the action for a cancellation, or runs it now if there has been one. */
  public final void whenCancelled(Runnable action) {
    while (true) {
      Object seen = state;
      Progress now = progress(seen);
      if (now == null || now.cancelled) {
        if (isCancelled()) {
          Failures.guard(action);
        }
        return;
      }
      Progress next = new Progress(now.watched, false, new Action(action, now.actions));
      if (STATE.compareAndSet(this, seen, next)) {
        return;
      }
    }
  }

  /** Asks this run and all below it to end. Any thread may call it, any number of times. */
  public final void cancel() {
    if (!hasEnded() && !isCancelled() && isCancellable()) {
      Queue<Run<?>> runs = new ArrayDeque<>(4);
      runs.add(this);
      cancelAll(runs);
    }
  }

  public static void cancelAll(Queue<Run<?>> runs) {
    for (Run<?> run = runs.poll(); run != null; run = runs.poll()) {
      if (run.isCancellable()) {
        run.cancelAlone(runs);
      }
    }
  }

  private void cancelAlone(Queue<Run<?>> others) {
    while (true) {
      Object seen = state;
      Progress now = progress(seen);
      if (now == null || now.cancelled) {
        return;
      }
      if (STATE.compareAndSet(this, seen, new Progress(now.watched, true, null))) {
        Deque<Runnable> actions = new ArrayDeque<>(1);
        for (Action action = now.actions; action != null; action = action.earlier) {
          actions.addFirst(action.body);
        }
        stop(actions, others);
        return;
      }
    }
  }

  /** Gives null for the state of a run that has ended. */
  private static @Nullable Progress progress(@Nullable Object state) {
    return state == null ? NEW : state instanceof Progress now ? now : null;
  }
}
