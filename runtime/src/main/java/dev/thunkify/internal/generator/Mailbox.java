package dev.thunkify.internal.generator;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * All that the two sides of a generator write at each step. It lies in the middle of an array,
 * which gives it a cache line to itself: a step then costs one transfer each way.
 */
final class Mailbox {
  private static final class Envelope {
    final MessageKind message;
    final @Nullable Object payload;

    Envelope(MessageKind message, @Nullable Object payload) {
      this.message = message;
      this.payload = payload;
    }
  }

  private static final Envelope PLAIN_NEXT = new Envelope(MessageKind.NEXT, null);
  private static final int SLOTS_PER_LINE = 16;

  /** Holds an Envelope, or else a yielded value. One write, as the other side is spinning on it. */
  private static final int POST = SLOTS_PER_LINE;

  /** Only callers touch this one, so it has another line. */
  private static final int CALLER = POST + SLOTS_PER_LINE;

  private final AtomicReferenceArray<@Nullable Object> slots =
      new AtomicReferenceArray<>(CALLER + SLOTS_PER_LINE);

  /** Passes the turn, and publishes all else that the writer did. */
  void post(MessageKind message, @Nullable Object payload) {
    if (message == MessageKind.YIELDED) {
      slots.set(POST, payload);
    } else {
      slots.set(
          POST,
          message == MessageKind.NEXT && payload == null
              ? PLAIN_NEXT
              : new Envelope(message, payload));
    }
  }

  MessageKind message() {
    return slots.get(POST) instanceof Envelope letter ? letter.message : MessageKind.YIELDED;
  }

  @Nullable Object payload() {
    Object posted = slots.get(POST);
    return posted instanceof Envelope letter ? letter.payload : posted;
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
