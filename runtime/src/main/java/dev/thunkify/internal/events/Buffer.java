package dev.thunkify.internal.events;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A linked queue that is added to under its owner's lock and taken from with none, so that a
 * producer and a consumer do not contend. Its nodes are numbered, which gives its size.
 */
final class Buffer<T extends @Nullable Object> {
  /** An item, which may be null. It belongs to whoever has moved the head onto its node. */
  static final class Node<T extends @Nullable Object> {
    private final long number;
    private @Nullable T item;

    /** Writing it publishes the next node's item. */
    private volatile @Nullable Node<T> next;

    private Node(long number, @Nullable T item) {
      this.number = number;
      this.item = item;
    }

    /** Gives up the item, since the node stays in the queue as its head. */
    @SuppressWarnings("NullAway") // It is null only if T allows that.
    T remove() {
      T removed = item;
      item = null;
      return removed;
    }
  }

  // The ends lie a cache line apart from each other and from their neighbours in the heap.
  private static final int SLOTS_PER_LINE = 16;
  private static final int HEAD = SLOTS_PER_LINE;
  private static final int TAIL = 2 * SLOTS_PER_LINE;

  private final AtomicReferenceArray<Node<T>> ends = new AtomicReferenceArray<>(3 * SLOTS_PER_LINE);

  /** An earlier {@link #taken}, which spares most additions a look at the head. Under the lock. */
  private long seenTaken;

  Buffer() {
    Node<T> start = new Node<>(0, null);
    ends.set(HEAD, start);
    ends.set(TAIL, start);
  }

  long taken() {
    return ends.get(HEAD).number;
  }

  /** Needs the lock. */
  long added() {
    return ends.getPlain(TAIL).number;
  }

  /** Says whether at least so many items wait. Needs the lock. */
  boolean holds(int count) {
    if (added() - seenTaken < count) {
      return false;
    }
    seenTaken = taken();
    return added() - seenTaken >= count;
  }

  boolean hasItem() {
    while (true) {
      Node<T> head = ends.get(HEAD);
      Node<T> next = head.next;
      if (next != head) {
        return next != null;
      }
    }
  }

  /** Needs the lock. */
  void add(T item) {
    Node<T> tail = ends.getPlain(TAIL);
    Node<T> node = new Node<>(tail.number + 1, item);
    ends.setPlain(TAIL, node);
    tail.next = node;
  }

  /** Takes the oldest item, unless there is none or its number is above the given one. */
  @Nullable Node<T> poll(long last) {
    while (true) {
      Node<T> head = ends.get(HEAD);
      Node<T> next = head.next;
      if (next == null || next.number > last) {
        return null;
      }
      if (ends.compareAndSet(HEAD, head, next)) {
        // A dead node in the old generation would keep all later ones alive.
        head.next = head;
        return next;
      }
    }
  }

  /**
   * Takes all items in one step, so that a racing consumer sees no gap. Nothing may be added any
   * more.
   */
  void clear(Consumer<T> action) {
    Node<T> tail = ends.get(TAIL);
    Node<T> node = ends.getAndSet(HEAD, tail);
    while (node != tail) {
      node = requireNonNull(node.next);
      action.accept(node.remove());
    }
  }
}
