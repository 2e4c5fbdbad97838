package dev.thunkify.internal.thread;

import dev.thunkify.internal.failure.Failures;
import org.jspecify.annotations.Nullable;

/**
 * The way by which the runtime interrupts a thread that runs a coroutine's body or a scheduled
 * start. The gate makes sure of two things. An interrupt is held back while the thread is inside
 * something uncancellable, which is called <i>shielded</i>. And no interrupt arrives after the work
 * is over, when the thread may be doing another task.
 *
 * <pre>
 * State     An interrupt is  Changed by the thread itself, in  To
 * --------  ---------------  --------------------------------  --------
 * open      delivered        raiseShield                       shielded
 * shielded  held back        the last lowerShield              open
 * either                     close, end                        closed
 * closed    ignored
 * </pre>
 */
public final class InterruptGate {
  private static final ThreadLocal<@Nullable InterruptGate> CURRENT = new ThreadLocal<>();

  /** The coroutine or the worker that is using the thread. */
  public interface Owner {
    boolean isCancelled();
  }

  public final Thread thread = Thread.currentThread();
  public final Owner owner;

  /** The gate that the thread had before. An executor may run one body inside another. */
  private final @Nullable InterruptGate outer;

  // Guarded by this. Only the thread itself writes shields, so it reads that without the lock.
  private int shields;
  private boolean closed;
  private boolean cancelled;
  private boolean heldBack;

  private InterruptGate(Owner owner) {
    this.owner = owner;
    this.outer = current();
  }

  /** Opens a gate for the current thread, which must call {@link #end} when the work is over. */
  public static InterruptGate begin(Owner owner) {
    InterruptGate gate = new InterruptGate(owner);
    CURRENT.set(gate);
    return gate;
  }

  public void end() {
    close();
    CURRENT.set(outer);
    if (outer != null) {
      outer.interruptAgain();
    }
  }

  public static @Nullable InterruptGate current() {
    return CURRENT.get();
  }

  /** Returns the owner of the current thread, or null if it has none or is shielded. */
  public static @Nullable Owner interruptibleOwner() {
    InterruptGate gate = current();
    return gate == null || gate.shields > 0 ? null : gate.owner;
  }

  /** Interrupts the thread because its owner was cancelled: now, or when the shield is lowered. */
  public synchronized void interrupt() {
    cancelled = true;
    relay();
  }

  /**
   * Passes on an interrupt that another thread received. Unlike {@link #interrupt}, it is not sent
   * again after an inner body has cleared it.
   */
  public synchronized void relay() {
    if (!closed) {
      heldBack = shields > 0;
      try {
        if (!heldBack) {
          thread.interrupt();
          Parking.wake(thread);
        }
      } catch (Throwable fromClosingAChannel) {
        Failures.report(fromClosingAChannel);
      }
    }
  }

  /** Removes an interrupt that is held back, and says if there was one. For the thread itself. */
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

  /** Two bodies on one thread share its interrupt status, and the inner one may have cleared it. */
  private synchronized void interruptAgain() {
    if (cancelled) {
      relay();
    }
  }

  /** Lets no further interrupt through, and clears the one that a cancellation has sent. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    if (owner.isCancelled()) {
      Thread.interrupted();
    }
  }

  /** Clears an interrupt that was meant for finished work. The gate stays open for later work. */
  public synchronized void clear() {
    cancelled = false;
    heldBack = false;
    Thread.interrupted();
  }

  /**
   * Holds back the runtime's interrupts of the current thread until {@link #lowerShield}, and
   * clears the thread's interrupt status.
   *
   * @return whether the status was set; pass this to {@link #lowerShield}, which restores it
   */
  public static boolean raiseShield() {
    addShields(1);
    return Thread.interrupted();
  }

  public static void lowerShield(boolean wasInterrupted) {
    addShields(-1);
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void addShields(int count) {
    for (InterruptGate gate = current(); gate != null; gate = gate.outer) {
      synchronized (gate) {
        gate.shields += count;
        if (gate.heldBack) {
          gate.relay();
        }
      }
    }
  }
}
