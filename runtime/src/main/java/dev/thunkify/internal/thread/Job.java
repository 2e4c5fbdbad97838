package dev.thunkify.internal.thread;

import dev.thunkify.internal.failure.Failures;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Work for a {@link ElasticPool}, which is done once or cancelled. It is its own node in every
 * queue, so that it needs no memory on its way from the timer to a thread.
 */
public abstract class Job implements Runnable {
  private static final AtomicIntegerFieldUpdater<Job> CLAIMED =
      AtomicIntegerFieldUpdater.newUpdater(Job.class, "claimed");

  /** How long the runtime's threads leave the heap alone after an {@link OutOfMemoryError}. */
  static final long RESPITE_NANOS = 20_000_000;

  final ElasticPool pool;
  private final Clock clock;
  private volatile int claimed;

  /** When it is due. The lock of its clock or timer guards it at first, and then the pool's. */
  long due;

  /** Its place among the timer's deadlines, or -1. Guarded by the timer's lock. */
  int place = -1;

  // Guarded by the pool.
  @Nullable Job older;
  @Nullable Job newer;
  boolean offered;

  protected Job(ElasticPool pool, Clock clock) {
    this.pool = pool;
    this.clock = clock;
  }

  /** Does the work, which may run users' code and block. */
  protected abstract void perform();

  /** Says whether {@link #perform} may be called again, after it ran out of memory. */
  protected abstract boolean mayRepeat();

  /** Called when the pool is stalled. It may offer this job to a thread that awaits its run. */
  protected abstract void delayed();

  /** Has the job done after a delay, unless it is cancelled. Throws if no thread can be had. */
  public final void schedule(long nanos) {
    clock.schedule(this, nanos);
  }

  /** Returns true if the job will never be done, and no earlier call has said so. */
  public final boolean cancel() {
    boolean inTime = CLAIMED.compareAndSet(this, 0, 1);
    if (inTime) {
      clock.remove(this);
    }
    return inTime;
  }

  final boolean isClaimed() {
    return claimed != 0;
  }

  /** Does the job, unless it is cancelled or another thread has taken it. Throws nothing. */
  @Override
  public final void run() {
    boolean owed = CLAIMED.compareAndSet(this, 0, 1);
    while (owed) {
      try {
        perform();
        owed = false;
      } catch (Throwable error) {
        owed = error instanceof OutOfMemoryError && mayRepeat();
        if (owed) {
          LockSupport.parkNanos(RESPITE_NANOS);
        } else {
          Failures.report(error);
        }
      }
    }
  }
}
