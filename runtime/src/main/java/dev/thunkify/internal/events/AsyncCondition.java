package dev.thunkify.internal.events;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Like a {@link java.util.concurrent.locks.Condition}, but a wait is a thunk. So a wait needs no
 * thread, can be cancelled, and has a name in the message of a timeout.
 */
final class AsyncCondition {
  private record Waiter(BooleanSupplier isOver, Callback<@Nullable Void> callback) {}

  private final Object lock;

  /** Oldest first. Guarded by the lock. */
  private final Deque<Waiter> waiting = new ArrayDeque<>(1);

  /**
   * A waiter sets this and then makes its test. A thread that makes the test true without the lock
   * reads this afterwards. So at least one of them sees the other's write. Written under the lock.
   */
  private volatile boolean hasWaiters;

  AsyncCondition(Object lock) {
    this.lock = lock;
  }

  /**
   * Makes a thunk that waits until a test is true.
   *
   * @param isOver is called under the lock; whoever makes it true must then wake the waiters
   */
  Thunk<@Nullable Void> until(String name, BooleanSupplier isOver) {
    return Thunk.<@Nullable Void>create(
        name,
        (Callback<@Nullable Void> callback) -> {
          Waiter waiter = new Waiter(isOver, callback);
          if (addUnlessOver(waiter)) {
            callback.onCancel(() -> remove(waiter));
          } else {
            callback.done(null, null);
          }
        });
  }

  private boolean addUnlessOver(Waiter waiter) {
    synchronized (lock) {
      hasWaiters = true;
      boolean added = !waiter.isOver.getAsBoolean() && waiting.add(waiter);
      hasWaiters = !waiting.isEmpty();
      return added;
    }
  }

  private void remove(Waiter waiter) {
    synchronized (lock) {
      waiting.remove(waiter);
      hasWaiters = !waiting.isEmpty();
    }
  }

  boolean hasWaiters() {
    return hasWaiters;
  }

  /** Ends the oldest wait, if its test is true. The caller must not hold the lock. */
  void wakeOne() {
    Waiter oldest;
    synchronized (lock) {
      oldest = waiting.peek();
      if (oldest == null || !oldest.isOver.getAsBoolean()) {
        return;
      }
      remove(oldest);
    }
    oldest.callback.done(null, null);
  }

  /**
   * Ends each wait whose test is true. What follows a wait may run on this thread, so the caller
   * must not hold the lock.
   */
  void wakeAll() {
    List<Waiter> woken = new ArrayList<>();
    synchronized (lock) {
      for (Iterator<Waiter> each = waiting.iterator(); each.hasNext(); ) {
        Waiter waiter = each.next();
        if (waiter.isOver.getAsBoolean()) {
          each.remove();
          woken.add(waiter);
        }
      }
      hasWaiters = !waiting.isEmpty();
    }
    for (Waiter waiter : woken) {
      waiter.callback.done(null, null);
    }
  }
}
