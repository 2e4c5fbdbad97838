package dev.thunkify.internal.events;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.Thunk;
import dev.thunkify.events.Overflow;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.iteration.SpinBudget;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Adds the source's items to an {@link Inbox}, and deals with a buffer that is full. */
final class InboxWriter<T extends @Nullable Object> implements ItemSink<T> {
  private final Inbox<T> inbox;
  private final Settings<T> settings;
  private final Buffer<T> buffer;
  private final Object lock;
  private final SpinBudget spin = SpinBudget.forBuffer();

  /** The producers that wait for room. */
  private final AsyncCondition waiting;

  InboxWriter(Inbox<T> inbox, Buffer<T> buffer) {
    this.inbox = inbox;
    this.settings = inbox.settings;
    this.buffer = buffer;
    this.lock = buffer.lock;
    this.waiting = new AsyncCondition(lock);
  }

  @Override
  public boolean emit(T item) {
    while (!offer(item)) {
      if (!inbox.isOpen()) {
        inbox.refuse(this, item);
        return false;
      }
      Throwable overflow = waitForRoom();
      if (overflow != null) {
        discard(item);
        inbox.finish(overflow);
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean send(T item) throws Exception {
    while (!offer(item)) {
      if (!inbox.isOpen()) {
        inbox.refuse(this, item);
        return false;
      }
      try {
        if (!spinForRoom()) {
          room().await();
        }
      } catch (Throwable stopped) {
        wakeOne(); // This sender may have been woken for room that it will not use.
        discard(item);
        throw stopped;
      }
    }
    return true;
  }

  /** Adds an item. Returns false if the buffer is full or the inbox is no longer open. */
  private boolean offer(T item) {
    Node<T> dropped = null;
    synchronized (lock) {
      if (!inbox.isOpen()) {
        return false;
      }
      if (buffer.holdsAtLeast(settings.capacity())) {
        if (settings.overflow() != Overflow.DROP_OLDEST) {
          return false;
        }
        dropped = buffer.pollIfHoldsAtLeast(settings.capacity());
      }
      buffer.add(item);
    }
    if (dropped != null) {
      discard(dropped.takeItem());
    }
    inbox.wakeConsumer();
    return true;
  }

  /** Gives null when it is worth trying again, and otherwise the failure of the events. */
  private @Nullable Throwable waitForRoom() {
    if (settings.overflow() == Overflow.FAIL) {
      return overflow(
          "Take the items faster, or choose a larger capacity or another Overflow with buffer",
          null);
    }
    if (inbox.isConsumingHere() || inbox.sourceCalls.isCallingHere()) {
      return overflow(
          "BLOCK cannot wait on the thread that subscribes or consumes. Emit on another, or"
              + " choose a larger capacity with buffer",
          null);
    }
    if (spinForRoom()) {
      return null;
    }
    try {
      room().join();
      return null;
    } catch (Throwable stopped) {
      return overflow(
          "The thread that waited for room in it was interrupted or cancelled",
          stopped instanceof CompletionException ? stopped.getCause() : stopped);
    }
  }

  private boolean spinForRoom() {
    if (waiting.hasWaiters() || !spin.allowsSpin()) {
      return false; // If others wait, the next room is theirs.
    }
    long takenWhenFull;
    synchronized (lock) {
      takenWhenFull = buffer.added() - settings.capacity();
    }
    return spin.spinUntil(() -> buffer.taken() > takenWhenFull);
  }

  /** Waits until there is room or the inbox is no longer open. */
  private Thunk<@Nullable Void> room() {
    return waiting.until(
        "room in the buffer of " + settings.name(),
        () -> !inbox.isOpen() || !buffer.holdsAtLeast(settings.capacity()));
  }

  private Throwable overflow(String detail, @Nullable Throwable cause) {
    return new IllegalStateException(
        settings.name() + " overflowed its buffer of " + settings.capacity() + ". " + detail,
        cause);
  }

  /** Offers the room of one item to the producer that has waited longest. */
  void wakeOne() {
    if (waiting.hasWaiters()) {
      waiting.wakeOne();
    }
  }

  /** Releases all waiting producers, once the inbox is no longer open. */
  void wakeAll() {
    waiting.wakeAll();
  }

  @Override
  public void discard(T item) {
    for (ThrowingConsumer<? super T> action : settings.onDiscard()) {
      inbox.scope().<T>discard(action, item);
    }
  }

  @Override
  public boolean hasDiscardAction() {
    return !settings.onDiscard().isEmpty();
  }
}
