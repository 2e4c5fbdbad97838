package dev.thunkify.internal.events;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A lock whose conditions are waited for with thunks, so that a wait needs no thread. */
final class AsyncMonitor {
  private record Waiter(BooleanSupplier condition, Callback<@Nullable Void> callback) {}

  /** Guarded by this. */
  private final List<Waiter> waiting = new ArrayList<>();

  /** The condition is tested under this lock. Whoever makes it true must call {@link #wake}. */
  Thunk<@Nullable Void> until(String name, BooleanSupplier condition) {
    return Thunk.<@Nullable Void>create(
        name,
        (Callback<@Nullable Void> callback) -> {
          Waiter waiter = new Waiter(condition, callback);
          if (enter(waiter)) {
            callback.onCancel(() -> leave(waiter));
          } else {
            callback.done(null, null);
          }
        });
  }

  private synchronized boolean enter(Waiter waiter) {
    return !waiter.condition.getAsBoolean() && waiting.add(waiter);
  }

  private synchronized void leave(Waiter waiter) {
    waiting.remove(waiter);
  }

  /** Needs the lock. */
  boolean any() {
    return !waiting.isEmpty();
  }

  /** Ends the waits whose conditions hold. The caller must not have the lock. */
  void wake() {
    List<Waiter> woken = new ArrayList<>();
    synchronized (this) {
      for (Iterator<Waiter> each = waiting.iterator(); each.hasNext(); ) {
        Waiter waiter = each.next();
        if (waiter.condition.getAsBoolean()) {
          each.remove();
          woken.add(waiter);
        }
      }
    }
    for (Waiter waiter : woken) {
      waiter.callback.done(null, null);
    }
  }
}
