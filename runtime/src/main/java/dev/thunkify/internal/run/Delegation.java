package dev.thunkify.internal.run;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.Run.Progress;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@code callback -> thunk.run(callback)}. Such a thunk's run becomes a child of the call in
 * effect, so that a lambda around it loses neither its discard actions, nor the wait for its
 * coroutines, nor the flat stack. The first outcome, a child's or the callback's, cancels the
 * children that still run, and the call ends after them.
 */
final class Delegation<T extends @Nullable Object> implements Parent {
  final Call<T> call;

  // Guarded by this.
  private final Set<Run<?>> running = new LinkedHashSet<>(2);
  private final List<Throwable> failures = new ArrayList<>(0);
  private @Nullable Ending<T> outcome;

  /** Whether the thread that gave the outcome, or cancelled the call, is still at work on that. */
  private boolean closing;

  private Delegation(Call<T> call) {
    this.call = call;
  }

  static <T extends @Nullable Object> void start(AbstractThunk<T> thunk, Call<T> call) {
    // Outside the call's start, the thread's context is a library's or another caller's.
    boolean inStart = call.starter == Thread.currentThread();
    ScopedThunk<T> root = inStart ? ScopedThunk.here(thunk) : new ScopedThunk<>(thunk, call.scope);
    Scope scope = call.scope.isShielded() ? root.scope().shielded() : root.scope();
    Run<T> child = AbstractThunk.open(root.thunk(), scope, call.disposal);
    Scope origin = inStart && call.atOrigin ? root.scope() : null;
    Progress now = call.attach(null, null, new Delegation<>(call)) ? call.progress() : null;
    Delegation<?> delegation = now == null ? null : now.delegation();
    if (delegation != null && delegation.admit(child)) {
      Driver.carryOn(Driver.launch(child, origin, delegation));
      return;
    }
    // The call is over. Only an uncancellable part of the thunk will still do anything.
    child.cancel();
    Driver.carryOnNow(
        Driver.launch(
            child,
            origin,
            (ended, driver) -> {
              Failures.report(ended.ending().cancel().error);
              return null;
            }));
  }

  private synchronized boolean admit(Run<?> child) {
    return outcome == null && running.add(child);
  }

  @Override
  public @Nullable Run<?> childEnded(Run<?> child, Driver driver) {
    Ending<T> ending = child.ending().as();
    if (!ending.isCancelled()) {
      return decide(ending, child);
    }
    synchronized (this) {
      if (ending.error != null) {
        failures.add(ending.error);
      }
    }
    return countOff(child);
  }

  /** Takes an outcome from a child, or from the callback. Returns the driver's next step. */
  @Nullable Run<?> decide(Ending<T> ending, @Nullable Run<?> child) {
    Cancellation others = new Cancellation();
    Ending<T> earlier;
    boolean first;
    synchronized (this) {
      earlier = outcome;
      first = earlier == null && !call.isCancelled();
      if (first) {
        running.remove(child);
        close(ending, others);
      } else if (child != null
          && ending.error != null
          && (earlier == null || earlier.isCancelled())) {
        failures.add(ending.error);
      }
    }
    if (first) {
      others.carryOut();
      return countOff(null);
    }
    if (!ending.hasValueOf(earlier)) {
      call.discardLate(ending);
    }
    return child == null ? null : countOff(child);
  }

  /** Includes the children in the call's cancellation, unless an outcome has come first. */
  synchronized boolean stop(Cancellation cancellation) {
    boolean first = outcome == null;
    if (first) {
      close(Ending.cancelled(null), cancellation);
    }
    return first;
  }

  private void close(Ending<T> ending, Cancellation cancellation) {
    outcome = ending;
    closing = true;
    running.forEach(cancellation::add);
  }

  /** Notes the end of a child, or with null that of the closing. The last of them ends the call. */
  @Nullable Run<?> countOff(@Nullable Run<?> child) {
    Ending<T> ending;
    synchronized (this) {
      closing &= child != null;
      running.remove(child);
      ending = closing || !running.isEmpty() ? null : outcome;
    }
    if (ending == null) {
      return null;
    }
    if (ending.isCancelled()) {
      return call.finish(Ending.cancelled(Suppression.combine(failures)));
    }
    if (ending.error != null) {
      Suppression.suppress(ending.error, failures);
    } else {
      Failures.report(Suppression.combine(failures));
    }
    return call.finish(ending);
  }

  /** Returns false if no child is running, so that the call waits for its callback alone. */
  synchronized boolean summarize(PendingSummary summary) {
    running.forEach(summary::visit);
    return !running.isEmpty();
  }
}
