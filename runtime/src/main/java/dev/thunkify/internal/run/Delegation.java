package dev.thunkify.internal.run;

import dev.thunkify.internal.failure.Failures;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@code callback -> thunk.run(callback)}. The thunk's run becomes a child of the call in
 * effect, so that a lambda around it loses neither its discard actions, nor the wait for its
 * coroutines, nor the flat stack. The call finds it among its cancel actions.
 */
public final class Delegation<T extends @Nullable Object> implements Parent, Runnable {
  private final Call<T> call;
  public final Run<T> inner;

  // Guarded by the call.
  private boolean ended;
  private @Nullable Throwable unheard;

  /** All that the call waits for, once it is cancelled. Guarded by the call. */
  private @Nullable List<Delegation<?>> awaited;

  public Delegation(Call<T> call, Run<T> inner) {
    this.call = call;
    this.inner = inner;
  }

  /** Gives the result of a cancelled call, or null if the last of these to end is to give it. */
  public static @Nullable Ending<?> await(Call<?> call, List<Delegation<?>> delegates) {
    synchronized (call) {
      List<Throwable> failures = new ArrayList<>();
      boolean allEnded = true;
      for (Delegation<?> delegate : delegates) {
        delegate.awaited = delegates;
        allEnded &= delegate.ended;
        if (delegate.unheard != null) {
          failures.add(delegate.unheard);
        }
      }
      return allEnded ? Ending.cancelled(Failures.combine(failures)) : null;
    }
  }

  @Override
  public void run() {
    inner.cancel();
  }

  @Override
  public @Nullable Run<?> childEnded(Run<?> child) {
    Ending<T> result = inner.result();
    Run.Arrival ending = result.cancelled ? Run.Arrival.TOO_LATE : call.settle(result);
    if (ending != Run.Arrival.TOO_LATE) {
      return ending == Run.Arrival.WATCHED ? call : null;
    }
    call.discardLate(result);
    Ending<?> last;
    synchronized (call) {
      ended = true;
      unheard = result.error == null ? null : Failures.apartFromCancellation(result.error);
      last = awaited == null ? null : await(call, awaited);
    }
    return last == null ? null : call.end(last.as());
  }
}
