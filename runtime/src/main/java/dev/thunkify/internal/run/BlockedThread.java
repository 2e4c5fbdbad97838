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

  /** Offers the thread a job of its own tree, because all of the pool's threads are blocked. */
  void offer(Job job);
}
