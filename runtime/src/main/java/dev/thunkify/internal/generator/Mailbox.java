package dev.thunkify.internal.generator;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * All that the two sides of a generator write at each step. It lies in the middle of an array,
 * which gives it a cache line to itself: a step then costs one transfer each way.
 */
final class Mailbox {
  private static final class Letter {
    final Message message;
    final @Nullable Object payload;

    Letter(Message message, @Nullable Object payload) {
      this.message = message;
      this.payload = payload;
    }
  }

  private static final Letter PLAIN_NEXT = new Letter(Message.NEXT, null);
  private static final int SLOTS_PER_LINE = 16;

  /** Holds a Letter, or else a yielded value. One write, as the other side is spinning on it. */
  private static final int POST = SLOTS_PER_LINE;

  /** Only callers touch this one, so it has another line. */
  private static final int CALLER = POST + SLOTS_PER_LINE;

  private final AtomicReferenceArray<@Nullable Object> slots =
      new AtomicReferenceArray<>(CALLER + SLOTS_PER_LINE);

  /** Passes the turn, and publishes all else that the writer did. */
  void post(Message message, @Nullable Object payload) {
    if (message == Message.YIELDED) {
      slots.set(POST, payload);
    } else {
      slots.set(
          POST,
          message == Message.NEXT && payload == null ? PLAIN_NEXT : new Letter(message, payload));
    }
  }

  Message message() {
    return slots.get(POST) instanceof Letter letter ? letter.message : Message.YIELDED;
  }

  @Nullable Object payload() {
    Object posted = slots.get(POST);
    return posted instanceof Letter letter ? letter.payload : posted;
  }

  boolean isBodysTurn() {
    return message().isCall();
  }

  /** Admits one caller at a time. */
  boolean tryEnter() {
    return slots.compareAndSet(CALLER, null, true);
  }

  void leave() {
    slots.set(CALLER, null);
  }
}
