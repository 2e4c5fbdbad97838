package dev.thunkify.internal.generator;

import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.failure.TraceNotes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unwinds the body of a generator that is closed. It is an Error so that most catches miss it. */
final class CloseSignal extends Error {
  private static final long serialVersionUID = 1;

  /**
   * All signals of this close. Each yield in a finally block throws a new signal, which replaces
   * the earlier one together with the failures that were suppressed on it.
   */
  private final transient List<CloseSignal> all;

  CloseSignal(@Nullable CloseSignal previous) {
    super("The generator is being closed; rethrow this error if you catch it", null, true, false);
    all = previous == null ? new ArrayList<>() : previous.all;
    all.add(this);
  }

  /**
   * Gives the failure of a body that ended by throwing. A signal is no failure, but a resource that
   * failed to close is suppressed on it.
   */
  static @Nullable Throwable failureIn(@Nullable Throwable thrown) {
    if (!(thrown instanceof CloseSignal last)) {
      return thrown;
    }
    List<Throwable> failures = new ArrayList<>();
    for (CloseSignal signal : last.all) {
      for (Throwable each : signal.getSuppressed()) {
        if (!(each instanceof CloseSignal || TraceNotes.isAwaitedMark(each))) {
          failures.add(each);
        }
      }
    }
    return Suppression.combine(failures);
  }
}
