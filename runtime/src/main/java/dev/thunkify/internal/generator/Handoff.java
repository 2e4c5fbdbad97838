package dev.thunkify.internal.generator;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.iteration.SpinBudget;
import dev.thunkify.internal.thread.InterruptGate;
import dev.thunkify.internal.thread.Parking;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes the turn, with a message, between a generator's caller and its body. The side without the
 * turn spins for a moment if that pays, and then parks.
 *
 * <p>An interrupt of the waiting caller is passed on to the body. The caller gets its interrupt
 * status back with the reply.
 */
final class Handoff {
  private static final long POLL_MILLIS = 10;

  private final SpinBudget budget = SpinBudget.forTurns();

  private final Mailbox mailbox;
  private final BooleanSupplier isBodysTurn;
  private final BooleanSupplier isCallersTurn;

  // A side that is about to park writes its thread here and then reads the mailbox. The other side
  // writes the mailbox and then reads the thread. So at least one of them sees the other's write.
  private volatile @Nullable Thread parkedCaller;
  private volatile @Nullable Thread parkedBody;

  private volatile @Nullable InterruptGate body;

  /** Whether the current caller was interrupted. Set before the body's thread is. */
  private volatile boolean callerInterrupted;

  Handoff(Mailbox mailbox) {
    this.mailbox = mailbox;
    this.isBodysTurn = mailbox::isBodysTurn;
    this.isCallersTurn = () -> !mailbox.isBodysTurn();
  }

  /** Starts the body with the first turn, and waits for its reply. */
  MessageKind startBody(Runnable start) {
    mailbox.post(MessageKind.NEXT, null);
    start.run();
    return awaitReply(false);
  }

  MessageKind callBody(MessageKind call, @Nullable Object argument) {
    boolean spin = budget.allowsSpin();
    // An interrupt from before a close is the caller's own, and must not break the clean-up.
    boolean earlier = call == MessageKind.CLOSE && Thread.interrupted();
    resumeBody(call, argument);
    MessageKind reply = awaitReply(spin);
    if (earlier) {
      Thread.currentThread().interrupt();
    }
    return reply;
  }

  void resumeBody(MessageKind call, @Nullable Object argument) {
    mailbox.post(call, argument);
    LockSupport.unpark(parkedBody);
  }

  private MessageKind awaitReply(boolean spin) {
    if (spin && budget.spinUntil(isCallersTurn)) {
      return mailbox.kind();
    }
    parkedCaller = Thread.currentThread();
    while (mailbox.isBodysTurn()) {
      try {
        Parking.park(this);
      } catch (StackOverflowError tooDeepToPark) {
        pollUntil(false);
      }
      if (Thread.interrupted()) {
        interruptBody();
      }
    }
    parkedCaller = null;
    if (callerInterrupted) {
      callerInterrupted = false;
      Thread.currentThread().interrupt();
    }
    return mailbox.kind();
  }

  private void interruptBody() {
    callerInterrupted = true;
    InterruptGate running = body;
    if (running != null) {
      running.relay();
    }
  }

  void bodyBegins() {
    body = InterruptGate.current();
    if (callerInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets go of the body's coroutine, and so of its first caller's context. */
  void bodyEnds() {
    body = null;
  }

  boolean isBodyThread() {
    InterruptGate running = body;
    return running != null && running.thread == Thread.currentThread();
  }

  /** Replies, and waits for the next call. */
  MessageKind reply(MessageKind reply, @Nullable Object value) {
    boolean spin = budget.allowsSpin();
    replyLast(reply, value);
    boolean interrupted = false;
    if (!spin || !budget.spinUntil(isBodysTurn)) {
      parkedBody = Thread.currentThread();
      try {
        while (!mailbox.isBodysTurn()) {
          LockSupport.park(this);
          interrupted |= Thread.interrupted();
        }
      } catch (StackOverflowError tooDeepToPark) {
        pollUntil(true);
        throw tooDeepToPark;
      }
      parkedBody = null;
    }
    // An interrupt that was meant for an earlier call, and came too late for it, is dropped.
    InterruptGate own = requireNonNull(body);
    interrupted |= own.takeHeldBack();
    if ((Thread.interrupted() || interrupted) && callerInterrupted) {
      own.relay();
    }
    return mailbox.kind();
  }

  /** Parking a virtual thread takes stack. A side that lacks it must still wait for its turn. */
  private synchronized void pollUntil(boolean bodysTurn) {
    while (mailbox.isBodysTurn() != bodysTurn) {
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        if (!bodysTurn) {
          interruptBody();
        }
      }
    }
  }

  void replyLast(MessageKind reply, @Nullable Object value) {
    mailbox.post(reply, value);
    LockSupport.unpark(parkedCaller);
  }

  /** This is what a parked side gives as its blocker. */
  @Override
  public String toString() {
    return mailbox.isBodysTurn() ? "waiting for a generator's body" : "paused at a yield";
  }
}
