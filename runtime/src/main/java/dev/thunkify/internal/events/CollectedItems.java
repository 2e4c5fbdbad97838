package dev.thunkify.internal.events;

import dev.thunkify.internal.events.Buffer.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items that one run of {@code toList} or {@code first} has taken so far. */
final class CollectedItems<T extends @Nullable Object> {
  private final Inbox<T> inbox;
  private final long limit;

  // Guarded by this, since a cancellation comes on any thread.
  private final List<T> items = new ArrayList<>();
  private boolean discarded;

  CollectedItems(Inbox<T> inbox, long limit) {
    this.inbox = inbox;
    this.limit = limit;
  }

  /**
   * Empties the buffer, which a source may refill without end, and closes the inbox at the limit.
   *
   * @return false if it has stopped because this thread is interrupted
   */
  boolean fill() {
    for (Node<T> node; (node = inbox.poll()) != null; ) {
      T item = node.takeItem();
      if (!add(item)) {
        inbox.discard(item);
        inbox.close();
      } else if (isFull()) {
        inbox.close();
      } else if (Thread.currentThread().isInterrupted()) {
        return false;
      }
    }
    return true;
  }

  private synchronized boolean add(T item) {
    return !discarded && items.add(item);
  }

  private synchronized boolean isFull() {
    return items.size() >= limit;
  }

  List<T> items() {
    return Collections.unmodifiableList(items);
  }

  /** Says that nobody will receive the items. Only the first call discards them. */
  void discard() {
    synchronized (this) {
      if (discarded) {
        return;
      }
      discarded = true;
    }
    items.forEach(inbox::discard);
  }

  List<T> discardAndRethrow(Throwable failure) throws Throwable {
    discard();
    throw failure;
  }
}
