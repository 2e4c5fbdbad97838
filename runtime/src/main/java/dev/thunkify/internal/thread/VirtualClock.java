package dev.thunkify.internal.thread;

import dev.thunkify.internal.failure.Failures;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A clock that jumps to its next deadline whenever nothing holds it.
 *
 * <p>It is exact because work is always held by someone. A thread holds the clock while it runs
 * code of the clock's runs (see {@link ClockBinding}), and whoever passes work to another thread
 * takes a hold for it first. The count of holds therefore reaches zero only when all runs wait. The
 * thread that brings it to zero takes one job, sets the time, and passes the job with a new hold to
 * the pool that would do it in real time too.
 */
public final class VirtualClock extends Clock {
  // All guarded by this. Nothing else is called under that lock.

  /** The jobs of each deadline, in the order in which they were set. */
  private final NavigableMap<Long, Set<Job>> deadlines = new TreeMap<>();

  private long now;
  private long holds;
  private boolean moving;

  /** The real time at which the last hold ended. */
  private long idleSince;

  private @Nullable Runnable onIdle;

  /**
   * Lets the time move from the next release on.
   *
   * @param onIdle called each time that nothing holds the clock and it has no job to start
   * @return false if an earlier call has not been followed by {@link #detach}
   */
  public synchronized boolean attach(Runnable onIdle) {
    if (this.onIdle != null) {
      return false;
    }
    this.onIdle = onIdle;
    moving = true;
    return true;
  }

  /** Keeps the time where it is. Jobs that are due at this very time are still done. */
  public synchronized void pause() {
    moving = false;
  }

  public synchronized void detach() {
    moving = false;
    onIdle = null;
  }

  /** Says for how many real nanoseconds nothing has held the clock, or -1 if something does. */
  public synchronized long idleFor() {
    return holds > 0 ? -1 : System.nanoTime() - idleSince;
  }

  /** Lists the threads that are running code of this clock's runs. */
  public List<Thread> runningThreads() {
    return ClockBinding.holdersOf(this);
  }

  @Override
  public synchronized long now() {
    return now;
  }

  @Override
  public synchronized void hold() {
    holds++;
  }

  @Override
  public void release() {
    Job due;
    Runnable listener;
    synchronized (this) {
      if (--holds > 0) {
        return;
      }
      due = advance();
      listener = onIdle;
      idleSince = System.nanoTime();
    }
    if (due != null) {
      try {
        due.pool.submit(new HeldJob(due));
      } catch (Throwable noThread) {
        Failures.report(noThread); // The job stays queued.
      }
    } else if (listener != null) {
      listener.run();
    }
  }

  /** Moves to the next deadline if it may, and gives the first job there with a hold for it. */
  private @Nullable Job advance() {
    Map.Entry<Long, Set<Job>> first = deadlines.firstEntry();
    if (first == null || (first.getKey() > now && !moving)) {
      return null;
    }
    Job job = first.getValue().iterator().next();
    remove(job);
    now = first.getKey();
    holds++;
    return job;
  }

  @Override
  void schedule(Job job, long nanos) {
    hold();
    if (nanos > 0) {
      add(job, nanos);
      release();
    } else {
      job.pool.submit(new HeldJob(job));
    }
  }

  private synchronized void add(Job job, long nanos) {
    if (!job.isClaimed()) {
      job.due = now + Math.min(nanos, Long.MAX_VALUE - now);
      deadlines.computeIfAbsent(job.due, due -> new LinkedHashSet<>(2)).add(job);
    }
  }

  @Override
  synchronized void remove(Job job) {
    Set<Job> jobs = deadlines.get(job.due);
    if (jobs != null && jobs.remove(job) && jobs.isEmpty()) {
      deadlines.remove(job.due);
    }
  }

  /** Carries a job and its hold through a pool. Nobody cancels it, so the hold always ends. */
  private final class HeldJob extends Job {
    private final Job job;

    HeldJob(Job job) {
      super(job.pool, REAL);
      this.job = job;
    }

    @Override
    protected void perform() {
      VirtualClock.this.run(
          () -> {
            release(); // The thread has a hold of its own now, which it lets go of in an await.
            job.run();
          });
    }

    @Override
    protected boolean mayRepeat() {
      return false;
    }

    @Override
    protected void delayed() {
      // No other thread need take over, since virtual time stands still until the job is done.
    }
  }
}
