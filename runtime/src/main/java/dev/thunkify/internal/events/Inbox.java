package dev.thunkify.internal.events;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.Thunk;
import dev.thunkify.events.Emitter;
import dev.thunkify.events.Overflow;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.iteration.SpinBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One subscription: the emitter that its source is given, and what every kind of consumer takes
 * from. No code of a user or a library runs under its lock, which is {@link #waiters}.
 */
final class Inbox<T extends @Nullable Object> implements Emitter<T> {
  final Settings<T> settings;
  final AsyncMonitor waiters = new AsyncMonitor();

  private final Buffer<T> buffer = new Buffer<>();
  private final SpinBudget forItem = SpinBudget.forBuffer();
  private final SpinBudget forRoom = SpinBudget.forBuffer();

  /** The most that the consumer will take. */
  private final long wanted;

  // Guarded by the lock.

  private boolean subscribed;

  /** The thread that is in the source's subscribing call or in a request. */
  private @Nullable Thread caller;

  private @Nullable LongConsumer request;
  private long requested;

  /** Whether items are refused: after the end, a failure or {@link #close}. */
  private boolean over;

  /** Null once a thread has taken them to run. */
  private @Nullable List<Runnable> closeActions = new ArrayList<>();

  /** Published by {@link #unsubscribed}. */
  private @Nullable Throwable failure;

  // Read without the lock.

  /** The consumer meets the end only once this is set, and so finds the close actions done. */
  private volatile boolean unsubscribed;

  /** Where the use began. It is set before the source is called. */
  private volatile Scope scope = Scope.PLAIN;

  private volatile boolean closed;
  private volatile @Nullable Thread consumer;

  /** A producer writes it and then reads the buffer's head, and a consumer does the reverse. */
  private volatile boolean roomWanted;

  /** How many items must have been taken before the next request. */
  private volatile long requestAt = Long.MAX_VALUE;

  Inbox(Settings<T> settings, long wanted) {
    this.settings = settings;
    this.wanted = wanted;
  }

  void subscribe() {
    synchronized (waiters) {
      if (over) {
        return;
      }
      caller = Thread.currentThread();
    }
    try {
      scope = Scope.capture();
      settings.source().subscribe(this);
    } catch (Throwable error) {
      fail(error);
      if (error instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
    }
    synchronized (waiters) {
      subscribed = true;
      caller = null;
    }
    callSource();
  }

  @Override
  public boolean emit(T item) {
    while (true) {
      Node<T> dropped = null;
      boolean full;
      boolean awaited;
      synchronized (waiters) {
        if (over) {
          break;
        }
        full = buffer.holds(settings.capacity());
        if (full && settings.overflow() == Overflow.DROP_OLDEST) {
          dropped = buffer.poll(buffer.added() - settings.capacity() + 1);
          full = false;
        }
        if (!full) {
          buffer.add(item);
        }
        awaited = waiters.any();
      }
      if (!full) {
        if (dropped != null) {
          discard(dropped.remove());
        }
        if (awaited) {
          waiters.wake();
        }
        return true;
      }
      Throwable overflow = awaitRoom();
      if (overflow != null) {
        discard(item);
        fail(overflow);
        return false;
      }
    }
    discard(item);
    finish(null); // This thread may be in a long request, for which the close actions wait.
    return false;
  }

  /** Gives null when it is worth trying again, and otherwise the failure. */
  private @Nullable Throwable awaitRoom() {
    if (settings.overflow() == Overflow.FAIL) {
      return overflow(
          "Take the items faster, or choose a larger capacity or another Overflow with buffer",
          null);
    }
    long fullAt;
    synchronized (waiters) {
      if (Thread.currentThread() == caller || Thread.currentThread() == consumer) {
        return overflow(
            "BLOCK cannot wait on the thread that subscribes or consumes. Emit on another, or"
                + " choose a larger capacity with buffer",
            null);
      }
      fullAt = buffer.added() - settings.capacity();
    }
    if (forRoom.allowsSpin() && forRoom.spinUntil(() -> buffer.taken() > fullAt)) {
      return null;
    }
    try {
      waiters.until("room in the buffer of " + settings.name(), this::needNotWaitForRoom).join();
      return null;
    } catch (Throwable stopped) {
      return overflow(
          "The thread that waited for room in it was interrupted or cancelled",
          stopped instanceof CompletionException ? stopped.getCause() : stopped);
    }
  }

  private boolean needNotWaitForRoom() {
    roomWanted = true;
    return over || !buffer.holds(settings.capacity());
  }

  private Throwable overflow(String detail, @Nullable Throwable cause) {
    return new IllegalStateException(
        settings.name() + " overflowed its buffer of " + settings.capacity() + ". " + detail,
        cause);
  }

  @Override
  public void end() {
    finish(null);
  }

  @Override
  public void fail(Throwable error) {
    finish(
        error != null
            ? error
            : new NullPointerException(
                settings.name()
                    + " reported a failure without an exception. An adapter can make one from the other arguments of the failure method"));
  }

  private Throwable nullGiven(String what) {
    return new NullPointerException(settings.name() + " gave its emitter a null " + what);
  }

  /** Records the first end, releases producers, and unsubscribes unless a call is in the way. */
  private void finish(@Nullable Throwable error) {
    List<Runnable> actions = null;
    synchronized (waiters) {
      if (!over) {
        over = true;
        failure = error;
      }
      if (subscribed && (caller == null || caller == Thread.currentThread())) {
        actions = closeActions;
        closeActions = null;
      }
    }
    waiters.wake();
    if (actions != null) {
      actions.forEach(scope::cleanUp);
      unsubscribed = true;
      waiters.wake();
    }
  }

  @Override
  public void onClose(Runnable unsubscribe) {
    if (unsubscribe == null) {
      finish(nullGiven("action for onClose"));
      return;
    }
    synchronized (waiters) {
      if (closeActions != null) {
        closeActions.add(unsubscribe);
        return;
      }
    }
    scope.cleanUp(unsubscribe);
  }

  @Override
  public void onDemand(LongConsumer given) {
    boolean first;
    synchronized (waiters) {
      first = request == null && given != null;
      if (first) {
        request = given;
        requestAt = 0;
      }
    }
    if (first) {
      callSource();
    } else if (given == null) {
      finish(nullGiven("action for onDemand"));
    } else {
      finish(new IllegalStateException(settings.name() + " called onDemand twice. Call it once"));
    }
  }

  /** Makes the requests that are due, or unsubscribes. A thread that is calling will do so next. */
  private void callSource() {
    while (true) {
      LongConsumer due;
      long count;
      synchronized (waiters) {
        if (over) {
          break;
        }
        due = request;
        count = caller == null ? claimDemand() : 0;
        if (due == null || count <= 0) {
          return;
        }
        caller = Thread.currentThread();
      }
      try {
        scope.<@Nullable Void>call(
            () -> {
              due.accept(count);
              return null;
            });
      } catch (Throwable error) {
        fail(error);
      }
      synchronized (waiters) {
        caller = null;
      }
    }
    finish(null);
  }

  /** Books the next request, and gives its size, which is not positive if none is due. */
  private long claimDemand() {
    long taken = buffer.taken();
    if (taken < requestAt) {
      return 0;
    }
    // Items that came unasked take up room too.
    long promised = Math.max(requested, buffer.added());
    requested = Math.max(promised, Math.min(taken + settings.window(), wanted));
    requestAt = requested - settings.window() / 2;
    return requested - promised;
  }

  /** Gives up an item that nobody will receive. */
  void discard(T item) {
    for (ThrowingConsumer<? super T> action : settings.onDiscard()) {
      scope.<T>discard(action, item);
    }
  }

  /** Names the thread that {@link Overflow#BLOCK} must not block. */
  void consumeOn(@Nullable Thread thread) {
    if (consumer != thread) {
      consumer = thread;
    }
  }

  boolean hasItem() {
    return !closed && buffer.hasItem();
  }

  /** Takes the next item if there is one, and passes its room on to the source. */
  @Nullable Node<T> poll() {
    Node<T> node = closed ? null : buffer.poll(Long.MAX_VALUE);
    if (node != null) {
      if (roomWanted) {
        roomWanted = false;
        waiters.wake();
      }
      if (buffer.taken() >= requestAt) {
        callSource();
      }
    }
    return node;
  }

  /** Does what {@link #poll} does, on a thread that may spin for a moment. */
  @Nullable Node<T> pollPatiently() {
    Node<T> node = poll();
    return node == null && forItem.allowsSpin() && forItem.spinUntil(this::isReady) ? poll() : node;
  }

  private boolean isReady() {
    return buffer.hasItem() || unsubscribed || closed;
  }

  /** Waits for an item (true), the end or {@link #close} (false), or the failure. */
  Thunk<Boolean> ready() {
    return until(this::isReady).map(woken -> goesOn());
  }

  Thunk<@Nullable Void> until(BooleanSupplier condition) {
    return waiters.until(settings.name(), condition);
  }

  private boolean goesOn() throws Throwable {
    // The end is read first, since all items come before it.
    if (!unsubscribed || buffer.hasItem()) {
      return !closed;
    }
    if (failure != null && !closed) {
      throw failure;
    }
    return false;
  }

  void close() {
    closed = true;
    finish(null);
    buffer.clear(this::discard);
  }
}
