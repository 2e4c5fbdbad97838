package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * One run of a thunk, and the only code that knows "complete once, cancel once".
 *
 * <p>Runs form a tree. Cancellation travels down it as a request, and endings travel up. Every run
 * has an ending, a cancelled one too, and a parent ends only after its children. That is why
 * nothing outlives the code that waits for it.
 *
 * <p>No run starts or notifies another by calling it, since the stack would grow with the tree. It
 * returns its next step to the {@link Driver} instead.
 */
@SuppressWarnings("ReferenceEquality") // A state is known by its identity.
public abstract class Run<T extends @Nullable Object> {
  /**
   * The state of a run that has not ended.
   *
   * @param watched whether the thread that ends the run is to tell the parent
   * @param actions the cancel actions, newest first
   * @param worker the worker that has last called users' code for this run
   * @param delegation what ends this run in the place of {@link #settle}
   */
  record Progress(
      boolean watched,
      boolean cancelled,
      @Nullable Action actions,
      @Nullable Worker worker,
      @Nullable Delegation<?> delegation) {
    /** The accessor is not inlined until some thunk has loaded the class that it returns. */
    boolean isDelegated() {
      return delegation != null;
    }
  }

  /** One cancel action. */
  record Action(Runnable body, @Nullable Action earlier) {}

  private static final Progress NEW = new Progress(false, false, null, null, null);
  private static final Progress WATCHED = new Progress(true, false, null, null, null);
  private static final VarHandle STATE;

  static {
    try {
      STATE = MethodHandles.lookup().findVarHandle(Run.class, "state", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /**
   * A Progress, then for good an Ending. Null stands for NEW, which saves a fence per run, and any
   * other object for a success with that value, which saves an allocation.
   */
  private volatile @Nullable Object state;

  /** The write to {@code state} in {@link #watch} publishes this field and {@link #index}. */
  public @Nullable Parent parent;

  /** Its place among the members of a group. */
  public int index;

  /** Begins the work, unless already cancelled. Called once. Returns the driver's next step. */
  protected abstract @Nullable Run<?> start(Driver driver);

  /** Called once for each run that this one handed to the driver, when it needs no thread. */
  protected @Nullable Run<?> resume(Driver driver) {
    return null;
  }

  /** Says what its cancellation entails. Called at most once, and perhaps before the start. */
  protected abstract void stop(Cancellation cancellation);

  /** Says what it waits for. Called on any thread, while it goes on. */
  protected abstract void summarize(PendingSummary summary);

  public boolean isCancellable() {
    return true;
  }

  public final boolean hasEnded() {
    return progress() == null;
  }

  /** Says how a run that has ended did so. */
  public final Ending<T> ending() {
    return state instanceof Ending<?> ending ? ending.as() : Ending.success(bareValue(), null);
  }

  /** Gives the value of a success that has no {@link Ending}, and null in any other state. */
  @SuppressWarnings("unchecked") // A call settles with nothing but its own type.
  public final @Nullable T bareValue() {
    Object seen = state;
    return seen instanceof Progress || seen instanceof Ending ? null : (T) seen;
  }

  public final boolean isCancelled() {
    Object seen = state;
    return seen instanceof Progress now
        ? now.cancelled
        : seen instanceof Ending<?> ending && ending.isCancelled();
  }

  /**
   * Leaves it to the thread that ends this run to tell the parent.
   *
   * @return false if it has ended already, so that this is the caller's job
   */
  public final boolean watch() {
    for (Progress now = progress(); now != null; now = progress()) {
      Progress next =
          now == NEW
              ? WATCHED
              : new Progress(true, now.cancelled, now.actions, now.worker, now.delegation);
      if (replace(now, next)) {
        return true;
      }
    }
    return false;
  }

  /** Tells the parent and lets go of it, as a library may keep its callback. */
  final @Nullable Run<?> tellParent(Driver driver) {
    Parent told = requireNonNull(parent);
    parent = null;
    return told.childEnded(this, driver);
  }

  /**
   * Ends the run, for callers that compete with each other and with cancellation. A run with a
   * delegation is left as it is.
   *
   * @return the state that it had, or null if another outcome or a cancellation came first
   */
  final @Nullable Progress settle(Object outcome) {
    for (Progress now = progress(); now != null && !now.cancelled; now = progress()) {
      if (now.delegation != null || replace(now, outcome)) {
        return now;
      }
    }
    return null;
  }

  /**
   * Ends the run, for the one caller that knows that all its work is over. If the run was
   * cancelled, so is the ending.
   *
   * @return the driver's next step
   */
  public final @Nullable Run<?> end(Ending<T> ending) {
    while (true) {
      Progress now = requireNonNull(progress());
      if (now.cancelled) {
        ending = ending.cancel();
      }
      if (replace(now, ending)) {
        return now.watched ? this : null;
      }
    }
  }

  /** Adds those of the three that are given. Returns false if it has ended or is cancelled. */
  final boolean attach(
      @Nullable Runnable action, @Nullable Worker worker, @Nullable Delegation<?> delegation) {
    for (Progress now = progress(); now != null && !now.cancelled; now = progress()) {
      Progress next =
          new Progress(
              now.watched,
              false,
              action == null ? now.actions : new Action(action, now.actions),
              worker == null ? now.worker : worker,
              now.delegation == null ? delegation : now.delegation);
      if (replace(now, next)) {
        return true;
      }
    }
    return false;
  }

  /** Asks this run and all below it to end. Any thread may call it, any number of times. */
  public final void cancel() {
    if (!hasEnded() && !isCancelled() && isCancellable()) {
      Cancellation cancellation = new Cancellation();
      cancellation.add(this);
      cancellation.carryOut();
    }
  }

  final void markCancelled(Cancellation cancellation) {
    for (Progress now = progress(); now != null && !now.cancelled; now = progress()) {
      if (replace(now, new Progress(now.watched, true, now.actions, null, now.delegation))) {
        Worker worker = now.worker;
        if (worker != null) {
          cancellation.interrupt(() -> worker.revoke(this));
        }
        stop(cancellation);
        return;
      }
    }
  }

  /** Gives null once the run has ended. */
  final @Nullable Progress progress() {
    Object seen = state;
    return seen == null ? NEW : seen instanceof Progress now ? now : null;
  }

  private boolean replace(Progress now, Object next) {
    return STATE.compareAndSet(this, now == NEW ? null : (Object) now, next);
  }
}
