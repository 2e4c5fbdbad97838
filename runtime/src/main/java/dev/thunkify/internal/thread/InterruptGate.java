package dev.thunkify.internal.thread;

import dev.thunkify.internal.failure.Failures;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The time for which a thread works for a body or a scheduled start, whose cancellation may
 * interrupt it. Every such interrupt goes through here, so that it can be held back from what is
 * uncancellable, and never reaches the thread's next task.
 */
public final class InterruptGate {
  /** A ThreadLocal would add a table of 136 bytes to each thread, a sixth of a virtual one. */
  private static final Map<Thread, InterruptGate> CURRENT = new ConcurrentHashMap<>();

  /** What the thread works for. */
  public interface Owner {
    boolean isCancelled();
  }

  public final Thread thread = Thread.currentThread();
  public final Owner owner;

  /** An executor may run one body inside another. */
  private final @Nullable InterruptGate outer;

  // Guarded by this. Only the thread itself writes shields, so it reads that without the lock.
  private int shields;
  private boolean deaf;
  private boolean interrupted;
  private boolean heldBack;

  private InterruptGate(Owner owner) {
    this.owner = owner;
    this.outer = current();
  }

  public static InterruptGate begin(Owner owner) {
    InterruptGate gate = new InterruptGate(owner);
    CURRENT.put(gate.thread, gate);
    return gate;
  }

  public void end() {
    withdraw();
    if (outer == null) {
      CURRENT.remove(thread);
    } else {
      CURRENT.put(thread, outer);
      outer.repeat();
    }
  }

  public static @Nullable InterruptGate current() {
    return CURRENT.get(Thread.currentThread());
  }

  /** Gives the owner of this thread, unless the thread is inside something uncancellable. */
  public static @Nullable Owner exposed() {
    InterruptGate gate = current();
    return gate == null || gate.shields > 0 ? null : gate.owner;
  }

  /** Interrupts the thread for a cancellation, now or when its shields are down. */
  public synchronized void interrupt() {
    interrupted = true;
    relay();
  }

  /** Does the same for another thread's interrupt, which is not repeated once it is used up. */
  public synchronized void relay() {
    if (!deaf) {
      heldBack = shields > 0;
      try {
        if (!heldBack) {
          thread.interrupt();
        }
      } catch (Throwable fromChannel) {
        Failures.report(fromChannel);
      }
    }
  }

  /** Takes an interrupt that a shield holds back. Only the thread itself calls this. */
  public boolean takeHeldBack() {
    if (shields == 0) {
      return false;
    }
    synchronized (this) {
      boolean was = heldBack;
      heldBack = false;
      return was;
    }
  }

  /** Two bodies on a thread have one interrupt status, which the inner one may have used up. */
  private synchronized void repeat() {
    if (interrupted) {
      interrupt();
    }
  }

  /** Makes sure that no interrupt from a cancellation is pending or still to come. */
  public void withdraw() {
    synchronized (this) {
      deaf = true;
    }
    if (owner.isCancelled()) {
      Thread.interrupted();
    }
  }

  /** Takes back an interrupt that was meant for work which is over. Later work may get its own. */
  public synchronized void forget() {
    interrupted = false;
    heldBack = false;
    Thread.interrupted();
  }

  /**
   * Keeps the runtime's interrupts from this thread until {@link #lowerShield}.
   *
   * @return whether the thread was interrupted already, which it no longer is
   */
  public static boolean raiseShield() {
    shiftShields(1);
    return Thread.interrupted();
  }

  public static void lowerShield(boolean wasInterrupted) {
    shiftShields(-1);
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void shiftShields(int by) {
    for (InterruptGate gate = current(); gate != null; gate = gate.outer) {
      synchronized (gate) {
        gate.shields += by;
        if (gate.heldBack) {
          gate.relay();
        }
      }
    }
  }
}
