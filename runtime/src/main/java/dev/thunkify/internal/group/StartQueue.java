package dev.thunkify.internal.group;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The members of a group with a limit that have yet to start. A <i>vacancy</i> is room for one more
 * member. Only one thread at a time starts members, which keeps them in order. That thread has the
 * <i>turn</i> until no vacancy is left. A thread that ends a member meanwhile only adds a vacancy.
 */
final class StartQueue {
  private final int size;
  private final AtomicInteger next = new AtomicInteger();

  /** Includes the vacancy that is being filled. While it is not zero, some thread has the turn. */
  private final AtomicInteger vacancies;

  /** The thread that begins the group has the turn at first. */
  StartQueue(int size, int limit) {
    this.size = size;
    this.vacancies = new AtomicInteger(Math.min(size, limit));
  }

  /** Gives the index of the next member, or -1. */
  int take() {
    int index = next.get();
    return index < size && next.compareAndSet(index, index + 1) ? index : -1;
  }

  /** Notes that a member has started. Returns whether the thread keeps the turn. */
  boolean filled() {
    return vacancies.decrementAndGet() > 0;
  }

  /** Notes that a member has ended. Returns whether that gives this thread the turn. */
  boolean vacated() {
    return vacancies.getAndIncrement() == 0 && waiting() > 0;
  }

  int waiting() {
    return size - next.get();
  }

  /** Lets no further member start, and says how many that leaves out. */
  int skipRest() {
    return size - next.getAndSet(size);
  }
}
