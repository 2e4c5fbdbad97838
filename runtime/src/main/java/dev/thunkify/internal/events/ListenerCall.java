package dev.thunkify.internal.events;

/**
 * Tells whether this thread is inside a library's call of a listener. That is assumed for as long
 * as it is inside a method of any emitter, because whatever an item sets off there may end another
 * subscription to the same library.
 */
final class ListenerCall {
  /** It holds only the JDK's classes, so that a library's thread keeps no class loader alive. */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  private ListenerCall() {}

  /** Marks this thread. The result must be passed to {@link #leave}, in a finally block. */
  static int[] enter() {
    int[] depth = DEPTH.get();
    depth[0]++;
    return depth;
  }

  static void leave(int[] depth) {
    depth[0]--;
  }

  static boolean isUnderWay() {
    return DEPTH.get()[0] > 0;
  }
}
