package dev.thunkify.processor.model;

/** How a run learns of a failure from what its call returned, which the callback may never hear. */
public enum ReturnedFailure {
  UNSEEN,
  /** From a {@code CompletionStage}, whenever it fails. */
  OF_STAGE,
  /** From a {@code Future}, if it has failed by the time it is returned. */
  OF_FUTURE
}
