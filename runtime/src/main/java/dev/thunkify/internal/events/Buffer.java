package dev.thunkify.internal.events;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The items that wait in an {@link Inbox}, as a linked queue. Items are added under a lock and
 * taken without it, so a producer and the consumer do not contend for a lock.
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

  // For each item, the consumer writes the head, and a producer writes the tail and the lock. The
  // padding gives each of the three a cache line to itself. Without it, an event in the EventLoop
  // benchmark took about three times as long.
  private static final int CACHE_LINE_BYTES = 64;
  private static final int SLOTS_PER_LINE = CACHE_LINE_BYTES / Integer.BYTES;
  private static final int HEAD = SLOTS_PER_LINE;
  private static final int TAIL = 2 * SLOTS_PER_LINE;

  private final AtomicReferenceArray<Node<T>> ends = new AtomicReferenceArray<>(3 * SLOTS_PER_LINE);

  /** Guards the tail. The inbox uses it for the rest of its state too. */
  final Object lock = new byte[CACHE_LINE_BYTES];

  /** An earlier {@link #taken}, so that most additions need not read the head. Under the lock. */
  private long knownTaken;

  Buffer() {
    Node<T> start = new Node<T>(0, null);
    ends.set(HEAD, start);
    ends.set(TAIL, start);
  }

  private Node<T> head() {
    return requireNonNull(ends.get(HEAD));
  }

  private Node<T> tail() {
    return requireNonNull(ends.getPlain(TAIL));
  }

  /** Counts the items that have left the queue. */
  long taken() {
    return head().number;
  }

  /** Counts the items that have entered the queue. The caller must hold the lock. */
  long added() {
    return tail().number;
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
      Node<T> current = head();
      Node<T> next = current.next;
      if (next != current) {
        return next != null;
      }
    }
  }

  /** The caller must hold the lock. */
  void add(T item) {
    Node<T> last = tail();
    Node<T> node = new Node<T>(last.number + 1, item);
    ends.setPlain(TAIL, node);
    NEXT.setRelease(last, node);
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
      Node<T> current = head();
      Node<T> next = current.next;
      if (next == null || next.number > lastNumber) {
        return null;
      }
      if (ends.compareAndSet(HEAD, current, next)) {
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
    Node<T> tail = tail();
    Node<T> node = requireNonNull(ends.getAndSet(HEAD, tail));
    while (node != tail) {
      node = requireNonNull(node.next);
      action.accept(node.takeItem());
    }
  }
}
