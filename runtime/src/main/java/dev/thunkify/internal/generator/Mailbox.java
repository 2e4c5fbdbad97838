package dev.thunkify.internal.generator;

import org.jspecify.annotations.Nullable;

/**
 * The last message between a generator's caller and its body. Its kind also says whose turn it is.
 * Only the side that has the turn writes here, and by writing it passes the turn.
 */
final class Mailbox {
  /** Writing it publishes the payload, and all else that the writer has done. */
  private volatile MessageKind kind = MessageKind.NEXT;

  /** A value or a failure. Its type depends on the kind, and on which nested generator is meant. */
  private @Nullable Object payload;

  void post(MessageKind kind, @Nullable Object payload) {
    this.payload = payload;
    this.kind = kind;
  }

  MessageKind kind() {
    return kind;
  }

  /** Only the side that has the turn may call this. */
  @Nullable Object payload() {
    return payload;
  }

  boolean isBodysTurn() {
    return kind.isCall();
  }
}
