package dev.thunkify.internal.thread;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;

/** Parks a thread in such a way that a {@link ForkJoinPool} can make up for it. */
public final class Parking implements ForkJoinPool.ManagedBlocker {
  private final Object blocker;

  private Parking(Object blocker) {
    this.blocker = blocker;
  }

  /** Does what {@link LockSupport#park(Object)} does, and so may return for no reason. */
  public static void park(Object blocker) {
    if (!(Thread.currentThread() instanceof ForkJoinWorkerThread) || !parkManaged(blocker)) {
      LockSupport.park(blocker);
    }
  }

  /**
   * Parks a thread that waits for a run, so that a virtual clock may move meanwhile. Whoever ends
   * the wait must use {@link #wake}.
   */
  public static void parkForRun(Object blocker) {
    ClockBinding binding = ClockBinding.of(Thread.currentThread());
    if (binding == null) {
      park(blocker);
    } else if (binding.beginWait()) {
      try {
        park(blocker);
      } finally {
        binding.endWait();
      }
    }
  }

  /** Unparks a thread, which counts as running from now on. */
  public static void wake(Thread thread) {
    ClockBinding.wake(thread);
    LockSupport.unpark(thread);
  }

  private static boolean parkManaged(Object blocker) {
    try {
      ForkJoinPool.managedBlock(new Parking(blocker));
      return true;
    } catch (InterruptedException | RejectedExecutionException stoppingOrFull) {
      return false; // That is the pool's state, and no reason to give up the wait.
    }
  }

  @Override
  public boolean block() {
    LockSupport.park(blocker);
    return true;
  }

  @Override
  public boolean isReleasable() {
    return false;
  }
}
