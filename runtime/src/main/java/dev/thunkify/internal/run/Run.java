package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a thunk. This is the only class that implements "end once, cancel once".
 *
 * <h2>The tree</h2>
 *
 * <p>Running {@code all(a.timeout(t), b)} makes a run for the {@code all}, with a child run for
 * each member, and so on down to the {@link Call}s of the operations. Cancellation travels down
 * this tree, and {@link Ending}s travel up. Cancellation is only a request: a cancelled run still
 * ends in the usual way, and a parent always ends after its children. That is why no coroutine
 * outlives the code that waits for it.
 *
 * <p>A run never starts a child or calls its parent directly, since the stack would then grow with
 * the tree. Its methods return a {@link Next} instead, and the {@link Driver} makes the call.
 *
 * <h2>Who tells the parent</h2>
 *
 * <p>An operation may call back before its start has returned, or later on any thread. A run
 * therefore begins <i>unwatched</i>: whoever ends it only stores the ending. When the start has
 * returned, the driver calls {@link #watch}. If the run has ended by then, that driver tells the
 * parent. Otherwise the run is now <i>watched</i>, and the thread that ends it tells the parent.
 * Either way the parent is told exactly once, and not from inside the child's start.
 *
 * <h2>States</h2>
 *
 * <p>The state is an {@link Active} at first, and an {@link Ending} in the end. Each change is one
 * compare-and-set. The two flags of an active run are independent, and neither is ever cleared.
 *
 * <pre>
 * State       Meaning                     Changed by                      To
 * ----------  --------------------------  ------------------------------  ---------------
 * unwatched   its driver is starting it   that driver: watch              watched
 * watched     it waits, with no thread
 * either      (not cancelled)             any thread: cancel              also cancelled
 *                                         its own code: end               ended
 *                                         a Call's callback: tryComplete  ended
 * cancelled   it has been asked to end,   its own code: end               ended, as
 *             and may still clean up                                      cancelled
 * ended       the ending is final         nobody
 * </pre>
 *
 * <h2>Example: a timeout cancels a start that blocks</h2>
 *
 * <p>In {@code op.retry(policy).timeout(limit)}, the second attempt is started by a {@link Worker}.
 * Suppose that the operation blocks in its start.
 *
 * <ol>
 *   <li>Before it calls the operation, the worker registers itself in the call's state.
 *   <li>The time is up. A timeout thread calls {@link #cancel} on the timeout's child, the retry.
 *   <li>The {@link Cancellation} marks the retry, whose {@link #stop} adds the call. Marking the
 *       call finds the worker.
 *   <li>The cancellation interrupts the worker. The operation may ignore that and keep the thread,
 *       which has yet to watch the call. So a second worker is asked to continue the driver's loop
 *       from the same position, and whichever of the two is free first watches the call.
 *   <li>Meanwhile, the cancellation runs the call's cancel actions and ends the call.
 *   <li>The retry is told by whichever comes last: the thread that watches the call, or the one
 *       that ends it. The retry ends and tells the timeout, which fails.
 * </ol>
 *
 * <p>A start on the caller's own thread, or on a library's, has no worker. The runtime does not
 * interrupt those threads, so step 6 happens only when the start returns.
 */
public abstract class Run<T extends @Nullable Object> {
  private static final VarHandle STATE;

  static {
    try {
      STATE = MethodHandles.lookup().findVarHandle(Run.class, "state", RunState.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private volatile RunState state;

  /** The write to {@code state} in {@link #watch} publishes this field and {@link #index}. */
  public @Nullable Parent parent;

  /** The position of this run among the members of a group. */
  public int index;

  @SuppressWarnings({"NullAway", "this-escape"}) // The handle sets the field, and does no more.
  protected Run() {
    STATE.set(this, Active.NEW); // No other thread can see the run yet, so no fence is needed.
  }

  /** Begins the work. It is called once, even if the run has been cancelled before. */
  protected abstract Next start(Driver driver);

  /**
   * Called in place of {@link #resume} when the run that was returned is a child. A group starts
   * its next member here.
   */
  protected Next childStarted(Run<?> child, Driver driver) {
    return resume(driver);
  }

  /**
   * Lets the run go on after the driver has done all it can for a run that this one returned: that
   * run is now waiting, or has ended.
   */
  protected Next resume(Driver driver) {
    return Next.NOTHING;
  }

  /**
   * Adds to a cancellation whatever will make this run end: its children, an interrupt, or an
   * action. It is called at most once, on any thread, and perhaps before {@link #start}. It must
   * not call users' code or end any run itself.
   */
  protected abstract void stop(Cancellation cancellation);

  /** Adds what this run is waiting for to a summary. It is called on any thread, at any time. */
  protected abstract void summarize(PendingSummary summary);

  public boolean isCancellable() {
    return true;
  }

  public final boolean hasEnded() {
    return state instanceof Ending;
  }

  /** Returns the ending of a run that has ended. */
  public final Ending<T> ending() {
    return ((Ending<?>) state).as();
  }

  public final boolean isCancelled() {
    RunState seen = state;
    return seen instanceof Active active ? active.cancelled() : ((Ending<?>) seen).isCancelled();
  }

  /**
   * Leaves it to the thread that ends this run to tell the parent.
   *
   * @return false if the run has ended already, so that the caller must tell the parent
   */
  public final boolean watch() {
    for (Active now = active(); now != null; now = active()) {
      if (replace(now, now.asWatched())) {
        return true;
      }
    }
    return false;
  }

  /** Tells the parent, and drops the reference to it, since a library may keep its callback. */
  final Next tellParent(Driver driver) {
    Parent told = requireNonNull(parent);
    parent = null;
    return told.childEnded(this, driver);
  }

  /**
   * Ends the run. Only one caller may do so, once all of the run's work is over. If the run has
   * been cancelled, the ending becomes a cancelled one, and its value is discarded.
   */
  public final Next end(Ending<T> ending) {
    while (true) {
      Active now = requireNonNull(active());
      if (now.cancelled()) {
        ending = ending.cancel();
      }
      if (replace(now, ending)) {
        return now.watched() ? new Next.TellParent(this) : Next.NOTHING;
      }
    }
  }

  /**
   * Ends the run, for callers that compete with each other and with cancellation. A run that has a
   * delegation is left unchanged, and the caller must give the ending to that delegation.
   *
   * @return the state that the run had, or null if another outcome or a cancellation came first
   */
  final @Nullable Active tryComplete(Ending<T> ending) {
    for (Active now = active(); now != null && !now.cancelled(); now = active()) {
      if (now.isDelegated() || replace(now, ending)) {
        return now;
      }
    }
    return null;
  }

  /** Adds something to the state. Returns false if the run has ended or has been cancelled. */
  final boolean register(UnaryOperator<Active> addition) {
    for (Active now = active(); now != null && !now.cancelled(); now = active()) {
      if (replace(now, addition.apply(now))) {
        return true;
      }
    }
    return false;
  }

  /** Asks this run and all runs below it to end. Any thread may call it, any number of times. */
  public final void cancel() {
    if (!hasEnded() && !isCancelled() && isCancellable()) {
      Cancellation cancellation = new Cancellation();
      cancellation.add(this);
      cancellation.carryOut();
    }
  }

  final void markCancelled(Cancellation cancellation) {
    for (Active now = active(); now != null && !now.cancelled(); now = active()) {
      if (replace(now, now.asCancelled())) {
        Worker worker = now.worker();
        if (worker != null) {
          cancellation.interrupt(() -> worker.interruptIfServing(this));
        }
        stop(cancellation);
        return;
      }
    }
  }

  /** Returns the state, or null once the run has ended. */
  final @Nullable Active active() {
    return state instanceof Active active ? active : null;
  }

  private boolean replace(Active expected, RunState next) {
    return STATE.compareAndSet(this, (RunState) expected, next);
  }
}
