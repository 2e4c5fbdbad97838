package dev.thunkify.internal.run;

import dev.thunkify.internal.thread.Job;

/** The parent of a tree of runs that is a thread, blocked until the tree has ended. */
public interface BlockedThread extends Parent {
  /**
   * Cancels the tree if the thread has been interrupted. Only that thread calls it.
   *
   * @return whether it has been, now or earlier in the wait
   */
  boolean checkInterrupt();

  /** Lets the thread do a job of its tree, for which a stalled pool has no thread. */
  void offer(Job job);
}
