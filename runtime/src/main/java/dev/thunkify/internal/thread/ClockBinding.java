package dev.thunkify.internal.thread;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The clocks that one thread has entered. The thread holds each of them, except while it waits for
 * a run. A thread that has never entered a virtual clock has no binding.
 *
 * <p>Whoever ends a wait takes the holds again on the waiter's behalf, before it lets go of its
 * own. So a clock never moves between a wake-up and the moment when the woken thread gets a core.
 */
final class ClockBinding {
  private record Frame(Clock clock, @Nullable Frame outer) {}

  private static final Map<Thread, ClockBinding> BINDINGS = new ConcurrentHashMap<>();

  /**
   * Spares the look-up to a program that uses no virtual clock. It need not be volatile: a bound
   * thread has written it itself, and has done so before it published the run that it waits for.
   */
  private static boolean everUsed;

  /** The innermost clock. Only the thread itself writes it. */
  private volatile @Nullable Frame top;

  // Guarded by this.
  private boolean waiting;

  /** A wake-up that came before the wait, like the permit of {@code LockSupport}. */
  private boolean woken;

  private ClockBinding() {}

  static @Nullable ClockBinding of(Thread thread) {
    return everUsed ? BINDINGS.get(thread) : null;
  }

  static Clock currentClock() {
    ClockBinding binding = of(Thread.currentThread());
    return binding == null ? Clock.REAL : requireNonNull(binding.top).clock;
  }

  static void push(Clock clock) {
    everUsed = true;
    ClockBinding binding =
        BINDINGS.computeIfAbsent(Thread.currentThread(), thread -> new ClockBinding());
    binding.top = new Frame(clock, binding.top);
    clock.hold();
  }

  static void pop() {
    ClockBinding binding = requireNonNull(of(Thread.currentThread()));
    Frame left = requireNonNull(binding.top);
    binding.top = left.outer;
    if (left.outer == null) {
      BINDINGS.remove(Thread.currentThread());
    }
    left.clock.release();
  }

  /** Lists the threads that keep a clock from moving. */
  static List<Thread> holdersOf(Clock clock) {
    List<Thread> holders = new ArrayList<>();
    BINDINGS.forEach(
        (thread, binding) -> {
          if (binding.holds(clock)) {
            holders.add(thread);
          }
        });
    return holders;
  }

  private synchronized boolean holds(Clock clock) {
    Frame frame = top;
    while (frame != null && frame.clock != clock) {
      frame = frame.outer;
    }
    return frame != null && !waiting;
  }

  /** Lets go of the clocks. Returns false if the thread has been woken already. */
  boolean beginWait() {
    synchronized (this) {
      if (woken) {
        woken = false;
        return false;
      }
      waiting = true;
    }
    // Outside the lock, since a release may hand a job to a pool, and pools wake threads.
    for (Frame frame = top; frame != null; frame = frame.outer) {
      frame.clock.release();
    }
    return true;
  }

  /** Takes the clocks again, unless the thread that ended the wait has. */
  synchronized void endWait() {
    if (waiting) {
      waiting = false;
      for (Frame frame = top; frame != null; frame = frame.outer) {
        frame.clock.hold();
      }
    }
  }

  /**
   * Makes a thread count as running. The caller must unpark the thread afterwards, even if it has
   * just interrupted it. The thread may have parked again by now, and would keep the holds.
   */
  static void wake(Thread thread) {
    ClockBinding binding = of(thread);
    if (binding != null) {
      synchronized (binding) {
        binding.woken = !binding.waiting;
        binding.endWait();
      }
    }
  }
}
