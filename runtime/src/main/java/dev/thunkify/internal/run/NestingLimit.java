package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps the stack flat where users' code joins runs together. A function may complete another
 * callback, as the release of a lock does, whose function completes the next, and so on. Past some
 * depth, such work waits until the stack has unwound.
 */
public final class NestingLimit {
  private static final int MAX_DEPTH = 32;

  /** Only the JDK's classes, so that a library's thread keeps no class loader alive. */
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
   * Does what this thread has put off. It comes before every wait, which may depend on that.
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
