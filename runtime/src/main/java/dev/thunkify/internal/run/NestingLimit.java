package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps the stack flat when users' code connects separate trees of runs. Think of an asynchronous
 * lock: a {@code map} function releases it by calling the next waiter's callback, whose function
 * releases it again, and so on. Each callback starts a driver inside the previous one. Past a fixed
 * depth, the work is queued instead, and done when the innermost driver has returned.
 */
public final class NestingLimit {
  private static final int MAX_DEPTH = 32;

  /**
   * The value is of a JDK class, so that a library's thread does not keep this class loader alive.
   */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  /** Nearly always empty. Each thread uses only its own queue. */
  private static final Map<Thread, Queue<Runnable>> PUT_OFF = new ConcurrentHashMap<>();

  private NestingLimit() {}

  static void enter(Runnable work) {
    int[] depth = DEPTH.get();
    if (depth[0] == MAX_DEPTH) {
      PUT_OFF.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>()).add(work);
      return;
    }
    boolean atLimit = ++depth[0] == MAX_DEPTH;
    try {
      work.run();
      if (atLimit) {
        catchUp();
      }
    } finally {
      depth[0]--;
    }
  }

  /**
   * Does the work that this thread has put off. A thread must call this before it blocks, since it
   * may be waiting for that very work.
   *
   * @return whether there was anything to do
   */
  public static boolean catchUp() {
    Thread thread = Thread.currentThread();
    boolean worked = false;
    for (Queue<Runnable> queue = PUT_OFF.get(thread); queue != null; queue = PUT_OFF.get(thread)) {
      Runnable work = queue.remove();
      if (queue.isEmpty()) {
        PUT_OFF.remove(thread);
      }
      work.run();
      worked = true;
    }
    return worked;
  }
}
