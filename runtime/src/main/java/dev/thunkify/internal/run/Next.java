package dev.thunkify.internal.run;

/** What a run asks the {@link Driver} to do next, on the current thread. */
public sealed interface Next {
  /** The run has nothing more to do on this thread. */
  Next NOTHING = new Nothing();

  /** See {@link #NOTHING}. */
  record Nothing() implements Next {}

  /** Start a new child of the current run. */
  record StartChild(Run<?> child) implements Next {}

  /** Start a run that has no parent, because several runs share it. */
  record StartShared(Run<?> shared) implements Next {}

  /** Tell the parent of a run that the run has ended. It need not be the current run. */
  record TellParent(Run<?> ended) implements Next {}
}
