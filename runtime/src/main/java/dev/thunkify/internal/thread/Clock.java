package dev.thunkify.internal.thread;

/**
 * What a tree of runs keeps time by. This class is the real clock, which passes its jobs to the
 * {@link Timer} and does not care who is at work. Only tests make a {@link VirtualClock}.
 */
public class Clock {
  public static final Clock REAL = new Clock();

  Clock() {}

  /** Gives the clock of the code that this thread is running. */
  public static Clock current() {
    return ClockBinding.currentClock();
  }

  /** Gives the time in nanoseconds. As with {@link System#nanoTime}, only differences count. */
  public long now() {
    return System.nanoTime();
  }

  /** Says that some work has begun or is about to. A virtual clock stands still for it. */
  public void hold() {}

  /** Ends one {@link #hold}, on any thread. */
  public void release() {}

  /**
   * Makes this the current clock, and holds it, until {@link #leave}.
   *
   * @return what to pass to {@code leave}
   */
  public final boolean enter() {
    boolean changes = this != current();
    if (changes) {
      ClockBinding.push(this);
    }
    return changes;
  }

  /** Undoes the latest {@link #enter} of this thread. */
  public static void leave(boolean entered) {
    if (entered) {
      ClockBinding.pop();
    }
  }

  /** Does some work between {@link #enter} and {@link #leave}. */
  public final void run(Runnable work) {
    boolean entered = enter();
    try {
      work.run();
    } finally {
      leave(entered);
    }
  }

  void schedule(Job job, long nanos) {
    if (nanos > 0) {
      Timer.add(job, nanos);
    } else {
      job.pool.submit(job);
    }
  }

  void remove(Job job) {
    Timer.remove(job);
  }
}
