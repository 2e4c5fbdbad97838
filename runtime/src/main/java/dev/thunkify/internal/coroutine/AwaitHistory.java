package dev.thunkify.internal.coroutine;

import dev.thunkify.internal.failure.CancellationErrors;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a coroutine remembers of the endings that its body has awaited. The body sees only bare
 * values and exceptions, so this is needed to make sense of what the body returns or throws. Its
 * size is bounded, and only the body's thread uses it.
 */
final class AwaitHistory {
  private static final int MAX_LOOKALIKES = 16;
  private static final int MAX_EARLIER = 1000;

  /** Real failures whose type could get them mistaken for the answer to a cancellation. */
  private final Deque<Throwable> lookalikes = new ArrayDeque<>(0);

  private final List<Throwable> earlier = new ArrayList<>(0);

  /** The latest success that has discard actions. */
  private @Nullable Ending<?> lastResource;

  void add(Ending<?> ending) {
    if (ending.succeeded()) {
      lastResource = ending;
    } else if (ending.error != null && CancellationErrors.fitsCancellation(ending.error)) {
      if (lookalikes.size() == MAX_LOOKALIKES) {
        lookalikes.remove();
      }
      lookalikes.add(ending.error);
    }
    if (earlier.size() < MAX_EARLIER) {
      earlier.addAll(ending.earlier());
    }
  }

  /** Lists the {@linkplain Ending#earlier earlier failures} of the awaits that were cancelled. */
  List<Throwable> earlier() {
    return earlier;
  }

  /**
   * Makes the ending of a body that returned a value. A value that the body only passes on keeps
   * its discard actions. Null is an exception, since a body with no result returns null too.
   */
  @SuppressWarnings("ReferenceEquality")
  <T extends @Nullable Object> Ending<T> endingOf(T value, @Nullable Disposal disposal) {
    return value != null && lastResource != null && lastResource.value() == value
        ? lastResource.<T>as().within(disposal)
        : Ending.success(value, disposal);
  }

  /** Returns what a cancelled body threw, less all that the cancellation explains. */
  @Nullable Throwable unexplainedPartOf(Throwable thrown, boolean interrupted) {
    return CancellationErrors.remove(thrown, lookalikes, earlier, interrupted);
  }
}
