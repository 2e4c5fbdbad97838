package dev.thunkify.internal.run;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Handles an operation that runs a thunk with its own callback: {@code callback ->
 * thunk.run(callback)}. The inner thunk's run is treated as a child of the operation's {@link
 * Call}. So a lambda around a thunk changes nothing: values are still discarded, coroutines are
 * still waited for, and the stack stays flat.
 *
 * <p>An operation may run several thunks in this way, and may also call the callback itself. The
 * first outcome from any of them wins and cancels the remaining children. The call ends after
 * those.
 */
final class Delegation<T extends @Nullable Object> implements Parent {
  final Call<T> call;

  // Guarded by this.
  private final Set<Run<?>> running = new LinkedHashSet<>(2);
  private final List<Throwable> failures = new ArrayList<>(0);
  private final List<Throwable> earlier = new ArrayList<>(0);
  private @Nullable Ending<T> outcome;

  /** True while the thread that set the outcome is cancelling. The call must not end meanwhile. */
  private boolean cancelling;

  private Delegation(Call<T> call) {
    this.call = call;
  }

  static <T extends @Nullable Object> void start(AbstractThunk<T> thunk, Call<T> call) {
    // Outside the call's start, the thread's context is a library's or another caller's.
    boolean inStart = call.starter == Thread.currentThread();
    ScopedThunk<T> root = inStart ? ScopedThunk.here(thunk) : new ScopedThunk<>(thunk, call.scope);
    Scope scope = call.scope.isShielded() ? root.scope().shielded() : root.scope();
    Run<T> child = AbstractThunk.open(root.thunk(), scope, call.disposal);
    Scope starting = inStart && call.startsTree ? root.scope() : null;
    Delegation<?> delegation = of(call);
    if (delegation != null && delegation.admit(child)) {
      Driver.carryOn(Driver.launch(child, starting, delegation));
      return;
    }
    // The call is over. Only an uncancellable part of the thunk will still do anything.
    child.cancel();
    Driver.carryOnNow(
        Driver.launch(
            child,
            starting,
            (ended, driver) -> {
              ended.ending().abandon();
              return Next.NOTHING;
            }));
  }

  /** Finds or makes the call's delegation. Returns null if the call has ended or is cancelled. */
  private static @Nullable Delegation<?> of(Call<?> call) {
    Delegation<?> made = new Delegation<>(call);
    Active state = call.register(now -> now.withDelegation(made)) ? call.active() : null;
    return state == null ? null : state.delegation();
  }

  private synchronized boolean admit(Run<?> child) {
    return outcome == null && running.add(child);
  }

  @Override
  public Next childEnded(Run<?> child, Driver driver) {
    Ending<T> ending = child.ending().as();
    if (!ending.isCancelled() && win(ending, child)) {
      return doneCancelling();
    }
    synchronized (this) {
      if (ending.error != null
          && (ending.isCancelled() || outcome == null || outcome.isCancelled())) {
        failures.add(ending.error);
      }
      earlier.addAll(ending.earlier());
    }
    discardLoser(ending);
    Ending<T> last;
    synchronized (this) {
      running.remove(child);
      last = finalOutcome();
    }
    return endCall(last);
  }

  /** Takes an outcome that the operation gave to the callback directly. */
  Next callbackCalled(Ending<T> ending) {
    if (win(ending, null)) {
      return doneCancelling();
    }
    discardLoser(ending);
    return Next.NOTHING;
  }

  /**
   * Makes the ending the outcome and cancels the other children. Returns false if it is too late.
   */
  private boolean win(Ending<T> ending, @Nullable Run<?> child) {
    Cancellation others = new Cancellation();
    synchronized (this) {
      if (outcome != null || call.isCancelled()) {
        return false;
      }
      running.remove(child);
      setOutcome(ending, others);
    }
    others.carryOut();
    return true;
  }

  private void discardLoser(Ending<T> ending) {
    if (!ending.hasValueOf(outcome())) {
      call.discardLate(ending);
    }
  }

  synchronized @Nullable Ending<T> outcome() {
    return outcome;
  }

  /**
   * Adds the children to the call's cancellation. The caller must then call {@link
   * #doneCancelling}.
   *
   * @return false if an outcome came first, and then nothing is added
   */
  synchronized boolean stop(Cancellation cancellation) {
    boolean first = outcome == null;
    if (first) {
      setOutcome(Ending.cancelled(null), cancellation);
    }
    return first;
  }

  private void setOutcome(Ending<T> ending, Cancellation cancellation) {
    outcome = ending;
    cancelling = true;
    running.forEach(cancellation::add);
  }

  Next doneCancelling() {
    Ending<T> last;
    synchronized (this) {
      cancelling = false;
      last = finalOutcome();
    }
    return endCall(last);
  }

  /** Returns the outcome if nothing is left to wait for. The caller holds the lock. */
  private @Nullable Ending<T> finalOutcome() {
    return cancelling || !running.isEmpty() ? null : outcome;
  }

  private Next endCall(@Nullable Ending<T> ending) {
    if (ending == null) {
      return Next.NOTHING;
    }
    if (ending.isCancelled()) {
      return call.finish(Ending.<T>cancelled(Suppression.combine(failures)).alongWith(earlier));
    }
    return call.finish(ending.alongWith(failures).alongWith(earlier));
  }

  /** Returns false if no child is running, so that the call only waits for its callback. */
  synchronized boolean summarize(PendingSummary summary) {
    running.forEach(summary::visit);
    return !running.isEmpty();
  }
}
