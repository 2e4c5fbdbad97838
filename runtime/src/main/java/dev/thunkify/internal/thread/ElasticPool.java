package dev.thunkify.internal.thread;

import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * A queue of jobs and the threads that do them. Jobs run users' code, which may block, so each kind
 * has a pool of its own. A pool gains a platform thread only when a job has waited in vain, and the
 * more slowly the more it has. Idle threads exit.
 */
public final class ElasticPool {
  /** Platform threads, since bodies that never yield can take every carrier of virtual ones. */
  public static final ElasticPool TIMEOUTS = new ElasticPool("thunkify-timeout", true);

  public static final ElasticPool SLEEPS = new ElasticPool("thunkify-sleep", true);

  /** The starts that the runtime schedules. Each has a virtual thread if the JDK has them. */
  public static final ElasticPool STARTS = new ElasticPool("thunkify-start", false);

  static final long STALL_NANOS = 10_000_000;
  private static final long PATIENCE_PER_THREAD_NANOS = 500_000;
  private static final int MAX_FREE = 8;

  private final String name;

  /** Whether the jobs are timers, which a stalled pool also offers to other threads. */
  private final boolean punctual;

  /** Null on a JDK without virtual threads. A punctual pool uses them only when it is stalled. */
  private final @Nullable ThreadFactory virtual;

  // Guarded by this. A free thread is one that is not inside a job.
  private @Nullable Job oldest;
  private @Nullable Job newest;
  private int threads;
  private int free;
  private long lastAdded;

  private ElasticPool(String name, boolean punctual) {
    this.name = name;
    this.punctual = punctual;
    this.virtual = Threads.virtual(name, false);
  }

  /** Throws if neither a thread nor the timer can be started. The job stays queued even then. */
  void submit(Job job) {
    if (punctual || !startVirtual(job)) {
      enqueue(job);
      Timer.inspectSoon();
    }
  }

  private boolean startVirtual(Job job) {
    try {
      if (virtual != null) {
        virtual.newThread(job).start();
      }
      return virtual != null;
    } catch (Throwable noMemory) {
      return false;
    }
  }

  private synchronized void enqueue(Job job) {
    job.due = System.nanoTime();
    job.older = newest;
    if (newest == null) {
      oldest = job;
    } else {
      newest.newer = job;
    }
    newest = job;
    if (free > 0) {
      notify();
    } else if (threads == 0) {
      addThread(false, job.due);
    }
  }

  private void unlink(Job job) {
    if (job.older == null) {
      oldest = job.newer;
    } else {
      job.older.newer = job.newer;
    }
    if (job.newer == null) {
      newest = job.older;
    } else {
      job.newer.older = job.older;
    }
    job.older = null;
    job.newer = null;
  }

  /** Helps the pools that are stalled, and says whether any has jobs waiting. */
  @SuppressWarnings("ShortCircuitBoolean") // Each pool needs its turn.
  static boolean relieveAll(long now) {
    return TIMEOUTS.relieve(now) | SLEEPS.relieve(now) | STARTS.relieve(now);
  }

  private synchronized boolean relieve(long now) {
    while (oldest != null && oldest.isClaimed()) {
      unlink(oldest);
    }
    if (oldest != null && free == 0 && now - oldest.due >= STALL_NANOS) {
      if (now - lastAdded >= STALL_NANOS + threads * PATIENCE_PER_THREAD_NANOS) {
        // The new thread takes the newest job first. The oldest ones probably come from the same
        // code as the job that blocks, and would block this thread too.
        addThread(threads > 0, now);
      }
      for (Job job = newest; punctual && job != null && !job.offered; job = job.older) {
        job.offered = true;
        job.delayed();
        startVirtual(job);
      }
    }
    return oldest != null;
  }

  private void addThread(boolean newestFirst, long now) {
    lastAdded = now;
    try {
      Threads.startRuntimeThread(() -> serve(newestFirst), name);
      threads++;
      free++;
    } catch (Throwable ignored) {
      // There is no memory or no thread just now. The next inspection tries again.
    }
  }

  private void serve(boolean newestFirst) {
    boolean backlog = newestFirst;
    while (backlog) {
      backlog = runOne(poll(true)) && punctual;
    }
    boolean needed = true;
    while (needed) {
      needed = runOne(take());
    }
  }

  private boolean runOne(@Nullable Job job) {
    if (job != null) {
      Thread.interrupted(); // An earlier job's interrupt is not this one's.
      job.run();
      synchronized (this) {
        free++;
      }
    }
    return job != null;
  }

  private synchronized @Nullable Job poll(boolean newestFirst) {
    Job job = newestFirst ? newest : oldest;
    if (job != null) {
      unlink(job);
      free--;
    }
    return job;
  }

  /** Waits for a job. Returns null when the thread is to exit. */
  private synchronized @Nullable Job take() {
    long until = System.nanoTime() + Timer.IDLE_NANOS;
    while (oldest == null) {
      long left = until - System.nanoTime();
      if (left <= 0 || free > MAX_FREE) {
        threads--;
        free--;
        return null;
      }
      try {
        wait(left / 1_000_000 + 1);
      } catch (InterruptedException | OutOfMemoryError ignored) {
        // Jobs that others wait for must still be done.
      }
    }
    return poll(false);
  }
}
