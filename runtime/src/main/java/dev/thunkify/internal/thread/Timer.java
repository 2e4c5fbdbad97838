package dev.thunkify.internal.thread;

import dev.thunkify.internal.failure.Failures;
import java.time.Duration;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A task that runs after a delay. Tasks run user code, which may block, so a thread that takes one
 * first makes sure that another is free for the rest. Idle threads exit.
 *
 * <p>A {@code ScheduledThreadPoolExecutor} wakes its thread whenever its queue stops being empty,
 * which is most of what a timeout that never fires would cost. Here a thread sleeps on after the
 * timer that it waited for is gone, and is woken only by an earlier deadline.
 */
public final class Timer implements Comparable<Timer> {
  /** About 146 years. Any two deadlines can then be compared by subtraction. */
  private static final long MAX_NANOS = Long.MAX_VALUE / 2;

  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final int MAX_FREE_THREADS = 4;

  /** Threads that are not inside a task. */
  private static final AtomicInteger FREE_THREADS = new AtomicInteger();

  private static final ReentrantLock LOCK = new ReentrantLock();
  private static final Condition EARLIER_DEADLINE = LOCK.newCondition();

  // LOCK guards the rest of the static state. No sleeping thread wakes later than latestWake.
  private static final TreeSet<Timer> PENDING = new TreeSet<>();
  private static long started;
  private static long lastStart;
  private static long latestWake = System.nanoTime();

  private final long deadline;
  private final long order;
  private final Runnable task;

  private Timer(long deadline, long order, Runnable task) {
    this.deadline = deadline;
    this.order = order;
    this.task = task;
  }

  /** Converts any duration, however long or negative, to a delay for {@link #start}. */
  public static long nanos(Duration time) {
    return Math.max(0, Math.min(MAX_NANOS, TimeUnit.NANOSECONDS.convert(time)));
  }

  /** Schedules the task. Throws, with nothing scheduled, if no thread can be started for it. */
  public static Timer start(long nanos, Runnable task) {
    long now = System.nanoTime();
    LOCK.lock();
    try {
      if (FREE_THREADS.get() == 0) {
        addThread();
      }
      Timer timer = new Timer(now + nanos, started++, task);
      PENDING.add(timer);
      lastStart = now;
      if (timer.deadline - latestWake < 0) {
        latestWake = timer.deadline;
        EARLIER_DEADLINE.signalAll();
      }
      return timer;
    } finally {
      LOCK.unlock();
    }
  }

  /** Releases the timer. A task that has been taken already still runs. */
  public void cancel() {
    LOCK.lock();
    try {
      PENDING.remove(this);
    } finally {
      LOCK.unlock();
    }
  }

  public static int pendingCount() {
    LOCK.lock();
    try {
      return PENDING.size();
    } finally {
      LOCK.unlock();
    }
  }

  @Override
  public int compareTo(Timer other) {
    return deadline == other.deadline
        ? Long.compare(order, other.order)
        : Long.signum(deadline - other.deadline);
  }

  private static void addThread() {
    // The thread serves everyone, so it inherits nothing from the one that happened to need it.
    Thread thread = new Thread(null, Timer::serve, "thunkify-timer", 0, false);
    thread.setContextClassLoader(Timer.class.getClassLoader());
    thread.setDaemon(true);
    thread.start();
    FREE_THREADS.incrementAndGet();
  }

  private static void serve() {
    while (runNext()) {
      if (FREE_THREADS.getAndUpdate(n -> n < MAX_FREE_THREADS ? n + 1 : n) >= MAX_FREE_THREADS) {
        return;
      }
    }
  }

  private static boolean runNext() {
    Timer due = take();
    if (due != null) {
      Thread.interrupted(); // An earlier task's interrupt is not this one's.
      Failures.guard(due.task);
    }
    return due != null;
  }

  /** Waits for a due timer. Returns null when the thread has been idle for long enough. */
  private static @Nullable Timer take() {
    LOCK.lock();
    try {
      while (true) {
        long now = System.nanoTime();
        long wait = (PENDING.isEmpty() ? lastStart + IDLE_NANOS : PENDING.first().deadline) - now;
        if (wait <= 0) {
          Timer due = PENDING.pollFirst();
          if (FREE_THREADS.decrementAndGet() == 0 && !PENDING.isEmpty()) {
            Failures.guard(Timer::addThread);
          }
          return due;
        }
        sleep(now, Math.min(wait, IDLE_NANOS));
      }
    } finally {
      LOCK.unlock();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private static void sleep(long now, long nanos) {
    if (now + nanos - latestWake > 0) {
      latestWake = now + nanos;
    }
    try {
      EARLIER_DEADLINE.awaitNanos(nanos);
    } catch (InterruptedException ignored) {
      // Timers that others wait for must still fire.
    }
  }
}
