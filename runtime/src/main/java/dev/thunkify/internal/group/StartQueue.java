package dev.thunkify.internal.group;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The members of a group that wait for a vacancy. One thread at a time has the turn to start them,
 * so they start in order, and a thread that frees a vacancy meanwhile has nothing more to do.
 */
final class StartQueue {
  private final int size;
  private final AtomicInteger next = new AtomicInteger();

  /** Counts the one that is being filled too. Some thread has the turn while it is not zero. */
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
