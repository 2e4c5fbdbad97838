package dev.thunkify.internal.generator;

/** What the caller and the body of a generator say to each other, along with one object. */
public enum MessageKind {
  /** From the caller, with the value sent. */
  NEXT,
  /** From the caller, with the error to throw. */
  RAISE,
  /** From the caller. */
  CLOSE,
  /** From the body, with the value. */
  YIELDED,
  /** From the body, with its result. */
  RETURNED,
  /** From the body, with its failure. */
  THREW;

  boolean isCall() {
    return this == NEXT || this == RAISE || this == CLOSE;
  }
}
