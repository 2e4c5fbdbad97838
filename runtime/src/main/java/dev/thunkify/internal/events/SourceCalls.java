package dev.thunkify.internal.events;

import dev.thunkify.internal.context.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The calls that one subscription makes to its source: the subscribing call, the requests for more
 * items, and the close actions. Many sources are not thread-safe, so no two threads make such calls
 * at once. No thread waits for its turn, though. The thread that is in a call looks afterwards for
 * whatever has become due meanwhile, in {@link #makeDueCalls}.
 *
 * <p>The close actions usually remove a listener. Inside the library's call of that listener, this
 * would break the library's loop over its listeners, or wait for a lock that the thread holds. So a
 * thread that is in a {@link ListenerCall} leaves them to an {@link UnsubscribeJob}. A source with
 * back-pressure is the exception: it expects to be cancelled from its listener, and one that emits
 * inside a request cannot be stopped from anywhere else.
 *
 * <pre>
 * State          Meaning                      Who moves it on, and to what
 * NEW            Nothing has been called.     The consumer subscribes: SUBSCRIBING.
 *                                             It leaves before that: UNSUBSCRIBING.
 * SUBSCRIBING    A thread is in that call.    That thread, when the call returns: IDLE.
 * IDLE           No call is under way.        A thread that finds a request due: REQUESTING.
 *                                             One that finds the inbox no longer open, or the job
 *                                             that it leaves this to: UNSUBSCRIBING.
 * REQUESTING     A thread is in a request.    That thread, when the request returns: IDLE.
 *                                             That thread, if it finds inside the request that the
 *                                             inbox is no longer open: UNSUBSCRIBING.
 * UNSUBSCRIBING  The close actions run.       The thread that runs them: UNSUBSCRIBED.
 * UNSUBSCRIBED   The close actions are done.  Nobody.
 * </pre>
 */
final class SourceCalls {
  private enum State {
    NEW,
    SUBSCRIBING,
    IDLE,
    REQUESTING,
    UNSUBSCRIBING,
    UNSUBSCRIBED
  }

  /** The subscribing call, with its emitter. */
  @FunctionalInterface
  interface SubscribingCall {
    void run() throws Throwable;
  }

  private final Inbox<?> inbox;
  private final Object lock;
  private final Demand demand;

  /** Written under the lock. */
  private volatile State state = State.NEW;

  /** The context in which the use began. It is set before the source is called. */
  private volatile Scope scope = Scope.PLAIN;

  // Guarded by the lock.

  /** The thread that is in a call to the source. */
  private @Nullable Thread caller;

  private @Nullable LongConsumer request;
  private final List<Runnable> closeActions = new ArrayList<>();
  private boolean jobScheduled;

  SourceCalls(Inbox<?> inbox, Object lock, Demand demand) {
    this.inbox = inbox;
    this.lock = lock;
    this.demand = demand;
  }

  Scope scope() {
    return scope;
  }

  boolean isUnsubscribed() {
    return state == State.UNSUBSCRIBED;
  }

  /** Says whether this thread is inside a call to the source. */
  boolean isCallingHere() {
    synchronized (lock) {
      return caller == Thread.currentThread();
    }
  }

  /** Makes the subscribing call, unless the consumer has left already. */
  void subscribe(SubscribingCall call) {
    synchronized (lock) {
      if (!inbox.isOpen()) {
        return;
      }
      beginCall(State.SUBSCRIBING);
    }
    try {
      scope = Scope.capture();
      call.run();
    } catch (Throwable error) {
      inbox.failWithThrown(error, /* beatsEnd= */ true);
    }
    endCall(State.SUBSCRIBING, State.IDLE);
    makeDueCalls();
  }

  void addCloseAction(Runnable action) {
    synchronized (lock) {
      if (state != State.UNSUBSCRIBING && state != State.UNSUBSCRIBED) {
        closeActions.add(action);
        return;
      }
    }
    scope.cleanUp(action);
  }

  /** Turns on back-pressure. Returns false if it is on already. */
  boolean setRequest(LongConsumer given) {
    synchronized (lock) {
      if (request != null) {
        return false;
      }
      request = given;
      demand.begin();
    }
    makeDueCalls();
    return true;
  }

  /** Hears that the consumer has taken an item, which may make a request due. */
  void itemTaken() {
    if (demand.isDue()) {
      makeDueCalls();
    }
  }

  /** Makes the requests that are due, and unsubscribes if the inbox is no longer open. */
  private void makeDueCalls() {
    while (true) {
      LongConsumer due;
      long count;
      synchronized (lock) {
        if (!inbox.isOpen()) {
          break;
        }
        due = request;
        count = state == State.IDLE ? demand.claim() : 0;
        if (due == null || count <= 0) {
          return;
        }
        beginCall(State.REQUESTING);
      }
      try {
        scope.<@Nullable Void>call(
            () -> {
              due.accept(count);
              return null;
            });
      } catch (Throwable error) {
        inbox.failWithThrown(error, /* beatsEnd= */ false);
      }
      endCall(State.REQUESTING, State.IDLE);
    }
    unsubscribe();
  }

  /**
   * Sees to it that the close actions run, now that the inbox is no longer open. It does not wait
   * for another thread that runs them, or that must finish a call first.
   */
  void unsubscribe() {
    boolean inListener = ListenerCall.isUnderWay();
    boolean needsJob;
    synchronized (lock) {
      needsJob = inListener && state == State.IDLE && mayRemoveListener();
      if (!mayUnsubscribe() || (needsJob && jobScheduled)) {
        return;
      }
      jobScheduled |= needsJob;
    }
    if (!needsJob || !scheduleJob()) {
      unsubscribeHere();
    }
  }

  /** The caller must hold the lock. */
  private boolean mayRemoveListener() {
    return !closeActions.isEmpty() && request == null && !inbox.settings.isProduced();
  }

  /** The caller must hold the lock. */
  private boolean mayUnsubscribe() {
    return state == State.NEW
        || state == State.IDLE
        || (state == State.REQUESTING && isCallingHere());
  }

  private boolean scheduleJob() {
    try {
      new UnsubscribeJob(this).schedule(0);
      return true;
    } catch (Throwable noThread) {
      return false; // Unsubscribing in the wrong place is better than never.
    }
  }

  /** Runs the close actions on this thread, unless another thread has taken them. */
  void unsubscribeHere() {
    List<Runnable> actions;
    synchronized (lock) {
      if (!mayUnsubscribe()) {
        return;
      }
      beginCall(State.UNSUBSCRIBING);
      actions = List.copyOf(closeActions);
      closeActions.clear();
    }
    actions.forEach(scope::cleanUp);
    endCall(State.UNSUBSCRIBING, State.UNSUBSCRIBED);
    inbox.wakeConsumer();
  }

  /** The caller must hold the lock. */
  private void beginCall(State during) {
    state = during;
    caller = Thread.currentThread();
  }

  /** Changes nothing after a request inside which the close actions have run. */
  private void endCall(State during, State after) {
    synchronized (lock) {
      if (state == during) {
        state = after;
        caller = null;
      }
    }
  }
}
