package dev.thunkify.internal.generator;

import dev.thunkify.internal.failure.Notes;
import dev.thunkify.internal.failure.Suppression;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Unwinds the body of a generator that is closed. It is an Error so that most catches miss it. */
final class CloseSignal extends Error {
  private static final long serialVersionUID = 1;

  /** Makes a signal that takes over what was suppressed on one that a finally block dropped. */
  CloseSignal(@Nullable CloseSignal previous) {
    super("The generator is being closed; rethrow this error if you catch it", null, true, false);
    if (previous != null) {
      for (Throwable suppressed : previous.getSuppressed()) {
        addSuppressed(suppressed);
      }
    }
  }

  /** Gives the real failure behind what a body threw: a signal only carries those of resources. */
  static @Nullable Throwable failureIn(@Nullable Throwable thrown) {
    if (!(thrown instanceof CloseSignal)) {
      return thrown;
    }
    return Suppression.combine(
        Stream.of(thrown.getSuppressed())
            .filter(each -> !(each instanceof CloseSignal || Notes.isAwaitedMark(each)))
            .toList());
  }
}
