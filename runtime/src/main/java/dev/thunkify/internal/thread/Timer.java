package dev.thunkify.internal.thread;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that keeps time. It passes due jobs to their pools and watches those for stalls.
 * It runs no user's code, outlasts any error, and exits when it has been idle for a second.
 *
 * <p>A {@code ScheduledThreadPoolExecutor} wakes its thread whenever its queue stops being empty,
 * which is most of what a timeout that never fires would cost. This thread sleeps on after the
 * deadline that it waited for is gone, and is woken only by an earlier one.
 */
public final class Timer {
  /** About 146 years. Any two deadlines can then be compared by subtraction. */
  private static final long MAX_NANOS = Long.MAX_VALUE / 2;

  static final long IDLE_NANOS = 1_000_000_000;

  /**
   * The jobs that are not due yet. Its monitor guards all the static state: unlike a {@code Lock},
   * a monitor can be waited for when the heap is full.
   */
  private static final DeadlineHeap PENDING = new DeadlineHeap();

  private static @Nullable Thread thread;
  private static long wakeAt;
  private static long lastUse;
  private static long inspectAt;

  /**
   * Whether a look at the pools is planned. A pool queues a job and then reads this flag. The timer
   * clears the flag and then looks at the pools. So no queued job goes unseen.
   */
  private static volatile boolean inspecting;

  private Timer() {}

  /** Converts any duration, however long or negative, to a delay for a job. */
  public static long nanos(Duration time) {
    return Math.max(0, Math.min(MAX_NANOS, TimeUnit.NANOSECONDS.convert(time)));
  }

  /** Counts the jobs that are not due yet. */
  public static int pendingCount() {
    synchronized (PENDING) {
      return PENDING.size();
    }
  }

  static void add(Job job, long nanos) {
    long now = System.nanoTime();
    synchronized (PENDING) {
      if (!job.isClaimed()) {
        job.due = now + nanos;
        wakeBy(job.due, now);
        PENDING.add(job);
      }
    }
  }

  static void remove(Job job) {
    synchronized (PENDING) {
      PENDING.remove(job);
    }
  }

  /** Sees to it that the pools are looked at, once a job that is queued now would be stalled. */
  static void inspectSoon() {
    if (!inspecting) {
      long now = System.nanoTime();
      synchronized (PENDING) {
        if (!inspecting) {
          inspectAt = now + ElasticPool.STALL_NANOS;
          wakeBy(inspectAt, now);
          inspecting = true;
        }
      }
    }
  }

  private static void wakeBy(long time, long now) {
    lastUse = now;
    if (thread == null) {
      thread = Threads.startRuntimeThread(Timer::serve, "thunkify-timer");
      wakeAt = now;
    } else if (time - wakeAt < 0) {
      wakeAt = time;
      LockSupport.unpark(thread);
    }
  }

  private static void serve() {
    boolean needed = true;
    while (needed) {
      try {
        needed = turn();
      } catch (Throwable passing) {
        inspecting = true;
        LockSupport.parkNanos(Job.RESPITE_NANOS);
      }
    }
  }

  /** Does one thing that is due, or sleeps. Returns false when the thread is to exit. */
  private static boolean turn() {
    long now = System.nanoTime();
    if (inspecting && now - inspectAt >= 0) {
      inspecting = false;
      if (ElasticPool.relieveAll(now)) {
        inspectSoon();
      }
    }
    long wait = passOnOne(now);
    if (wait > 0) {
      Thread.interrupted(); // It would keep the thread from parking.
      LockSupport.parkNanos(wait);
    }
    return wait >= 0;
  }

  /** Returns how long to sleep, or -1 to exit. No job stays in a variable during that sleep. */
  private static long passOnOne(long now) {
    Job job;
    synchronized (PENDING) {
      job = PENDING.earliest();
      if (job == null || job.due - now > 0) {
        long wait = Math.min(IDLE_NANOS, (job == null ? lastUse + IDLE_NANOS : job.due) - now);
        if (inspecting) {
          wait = Math.max(0, Math.min(wait, inspectAt - now));
        } else if (wait <= 0) {
          thread = null;
          return -1;
        }
        wakeAt = now + wait;
        return wait;
      }
      PENDING.remove(job);
    }
    job.pool.submit(job);
    return 0;
  }
}
