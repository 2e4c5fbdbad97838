package dev.thunkify.internal.run;

import dev.thunkify.internal.failure.Failures;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended: with a value, with a failure, or cancelled. A cancelled result has an error only
 * if something else went wrong on the way out. A result is also the thunk that gives it.
 */
public final class Ending<T extends @Nullable Object> extends Plan<T> {
  private static final Ending<?> CANCELLED = new Ending<Object>(null, null, null, true);

  private final @Nullable T value;
  public final @Nullable Throwable error;
  public final @Nullable Disposal discard;
  public final boolean cancelled;

  private Ending(
      @Nullable T value, @Nullable Throwable error, @Nullable Disposal discard, boolean cancelled) {
    this.value = value;
    this.error = error;
    this.discard = discard;
    this.cancelled = cancelled;
  }

  public static <T extends @Nullable Object> Ending<T> success(
      @Nullable T value, @Nullable Disposal discard) {
    return new Ending<>(value, null, discard, false);
  }

  public static <T extends @Nullable Object> Ending<T> failure(Throwable error) {
    return new Ending<>(null, error, null, false);
  }

  public static <T extends @Nullable Object> Ending<T> cancelled(@Nullable Throwable error) {
    return error == null ? CANCELLED.as() : new Ending<>(null, error, null, true);
  }

  public boolean succeeded() {
    return error == null && !cancelled;
  }

  @SuppressWarnings("NullAway") // A success holds null only if T allows it.
  public T value() {
    return value;
  }

  /** Restores the type that the driver does not track. */
  @SuppressWarnings("unchecked")
  public <U extends @Nullable Object> Ending<U> as() {
    return (Ending<U>) this;
  }

  /** The same result, as the result of a thunk whose unreceived values go to {@code outer}. */
  public Ending<T> within(@Nullable Disposal outer) {
    if (outer == null || !succeeded()) {
      return this;
    }
    return success(value, discard == null ? outer : new Disposal(null, List.of(this), outer));
  }

  /** The same result, as one made of {@code parts}, which are discarded if it is. */
  public Ending<T> holding(List<Ending<?>> parts) {
    return parts.isEmpty() ? this : discardedBy(new Disposal(null, parts, null));
  }

  /** The same result, with other discard actions. A failure's gives it back to its fork. */
  public Ending<T> discardedBy(@Nullable Disposal other) {
    return new Ending<>(value, error, other, cancelled);
  }

  /** Says that nobody will receive the value. Only the current holder calls it, and only once. */
  public void discard() {
    if (discard != null) {
      Disposal.release(this);
    }
  }

  /** Gives up this result: discards a value, and drops a failure that the cancellation caused. */
  public Ending<T> cancel() {
    if (cancelled) {
      return this;
    }
    discard();
    return cancelled(error == null ? null : Failures.apartFromCancellation(error));
  }

  @Override
  public Run<T> open(@Nullable Disposal outer) {
    Ending<T> known = within(outer);
    return new Run<T>() {
      @Override
      public @Nullable Run<?> start() {
        return end(known);
      }

      @Override
      public void stop(Iterable<Runnable> actions, Queue<Run<?>> others) {}
    };
  }
}
