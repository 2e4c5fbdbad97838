package dev.thunkify.internal.events;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The items that wait in an {@link Inbox}, as a linked queue. Items are added under the inbox's
 * lock and taken without it, so a producer and the consumer do not contend for a lock.
 *
 * <p>The head is the node of the item that was taken last. To take an item, a thread moves the head
 * to that item's node with a compare-and-set, so each item has one taker. The nodes are numbered
 * from the start, so the size needs no counter that both sides write.
 */
final class Buffer<T extends @Nullable Object> {
  /** Holds one item, which may be null. */
  static final class Node<T extends @Nullable Object> {
    private final long number;
    private @Nullable T item;

    /** Writing it publishes the next node's item. A node before the head links to itself. */
    private volatile @Nullable Node<T> next;

    private Node(long number, @Nullable T item) {
      this.number = number;
      this.item = item;
    }

    /** Gives the item and forgets it, since the node stays in the queue as its head. */
    @SuppressWarnings("NullAway") // It is null only if T allows that.
    T takeItem() {
      T taken = item;
      item = null;
      return taken;
    }
  }

  private static final VarHandle NEXT;

  static {
    try {
      NEXT = MethodHandles.lookup().findVarHandle(Node.class, "next", Node.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Guarded by the lock. */
  private Node<T> tail = new Node<T>(0, null);

  /** An earlier {@link #taken}, so that most additions need not read the head. Under the lock. */
  private long knownTaken;

  private final AtomicReference<Node<T>> head = new AtomicReference<>(tail);

  private Node<T> currentHead() {
    return requireNonNull(head.get());
  }

  /** Counts the items that have left the queue. */
  long taken() {
    return currentHead().number;
  }

  /** Counts the items that have entered the queue. The caller must hold the lock. */
  long added() {
    return tail.number;
  }

  /** The caller must hold the lock. */
  boolean holdsAtLeast(int count) {
    if (added() - knownTaken < count) {
      return false;
    }
    knownTaken = taken();
    return added() - knownTaken >= count;
  }

  boolean hasItem() {
    while (true) {
      Node<T> current = currentHead();
      Node<T> next = current.next;
      if (next != current) {
        return next != null;
      }
    }
  }

  /** The caller must hold the lock. */
  void add(T item) {
    Node<T> last = tail;
    tail = new Node<T>(last.number + 1, item);
    NEXT.setRelease(last, tail);
  }

  /** Takes the oldest item, if there is one. */
  @Nullable Node<T> poll() {
    return pollUpTo(Long.MAX_VALUE);
  }

  /** Takes the oldest item, unless the consumer has just made room. The caller holds the lock. */
  @Nullable Node<T> pollIfHoldsAtLeast(int count) {
    return pollUpTo(added() - count + 1);
  }

  private @Nullable Node<T> pollUpTo(long lastNumber) {
    while (true) {
      Node<T> current = currentHead();
      Node<T> next = current.next;
      if (next == null || next.number > lastNumber) {
        return null;
      }
      if (head.compareAndSet(current, next)) {
        // Unlinked, because a dead node in the old generation would keep all later ones alive.
        NEXT.setRelease(current, current);
        return next;
      }
    }
  }

  /**
   * Takes all items in one step, so that a consumer which races with this sees no gap. The inbox
   * must be closed, so that nothing is added any more.
   */
  void clear(Consumer<T> action) {
    Node<T> node = requireNonNull(head.getAndSet(tail));
    while (node != tail) {
      node = requireNonNull(node.next);
      action.accept(node.takeItem());
    }
  }
}
