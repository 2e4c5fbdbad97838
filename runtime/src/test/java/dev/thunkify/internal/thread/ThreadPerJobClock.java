package dev.thunkify.internal.thread;

import java.util.concurrent.Executor;

/**
 * Gives each job to an executor instead of the runtime's pools. Lincheck can schedule only threads
 * that begin and end inside a scenario, and the pools' threads outlive it.
 */
public final class ThreadPerJobClock extends Clock {
  private final Executor threads;

  public ThreadPerJobClock(Executor threads) {
    this.threads = threads;
  }

  /** A delay is ignored, so the job may come at any point of the schedule. */
  @Override
  void schedule(Job job, long nanos) {
    threads.execute(job);
  }

  @Override
  void remove(Job job) {
    // A cancelled job does nothing when its thread gets to it.
  }
}
