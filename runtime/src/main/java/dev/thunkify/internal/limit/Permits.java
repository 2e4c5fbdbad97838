package dev.thunkify.internal.limit;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a {@link dev.thunkify.Limiter}: its free permits, and the queue for them. */
public final class Permits {
  final int total;

  // Guarded by this. A permit is free only while nobody waits, so nobody can jump the queue.
  private final Set<PermitWait> queue = new LinkedHashSet<>();
  private int free;

  public Permits(int total) {
    this.total = total;
    this.free = total;
  }

  synchronized boolean tryTake() {
    boolean available = free > 0;
    if (available) {
      free--;
    }
    return available;
  }

  /** Returns false if the wait is over already, because it has a permit or is cancelled. */
  synchronized boolean join(PermitWait wait) {
    if (wait.isCancelled()) {
      return false;
    }
    if (tryTake()) {
      wait.grant();
      return false;
    }
    return queue.add(wait);
  }

  synchronized void leave(PermitWait wait) {
    queue.remove(wait);
  }

  /**
   * Gives a permit back, or to the first in the queue.
   *
   * @return the wait that has the permit now, which the caller must wake, or null
   */
  synchronized @Nullable PermitWait release() {
    Iterator<PermitWait> waits = queue.iterator();
    if (!waits.hasNext()) {
      free++;
      return null;
    }
    PermitWait first = waits.next();
    waits.remove();
    first.grant();
    return first;
  }

  @Override
  public synchronized String toString() {
    return (total - free) + " of " + total + " permits in use, " + queue.size() + " waiting";
  }
}
