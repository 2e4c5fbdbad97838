package dev.thunkify.internal.run;

import dev.thunkify.internal.context.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended: with a value, with a failure, or cancelled. A cancelled ending has an error only
 * if something failed besides, such as a coroutine's clean-up.
 *
 * <p>An ending has one holder at a time, who must pass it on, deliver it or {@link #discard} it. It
 * also serves as the thunk that {@code Thunk.value} and {@code Thunk.error} return.
 */
public final class Ending<T extends @Nullable Object> extends AbstractThunk<T> implements RunState {
  private final @Nullable T value;
  public final @Nullable Throwable error;
  public final @Nullable Disposal disposal;
  private final boolean cancelled;

  private Ending(
      @Nullable T value,
      @Nullable Throwable error,
      @Nullable Disposal disposal,
      boolean cancelled) {
    this.value = value;
    this.error = error;
    this.disposal = disposal;
    this.cancelled = cancelled;
  }

  public static <T extends @Nullable Object> Ending<T> success(
      @Nullable T value, @Nullable Disposal disposal) {
    return new Ending<>(value, null, disposal, false);
  }

  public static <T extends @Nullable Object> Ending<T> failure(Throwable error) {
    return new Ending<>(null, error, null, false);
  }

  public static <T extends @Nullable Object> Ending<T> cancelled(@Nullable Throwable error) {
    return new Ending<>(null, error, null, true);
  }

  public boolean isCancelled() {
    return cancelled;
  }

  public boolean succeeded() {
    return error == null && !cancelled;
  }

  @SuppressWarnings("NullAway") // A success holds null only if T allows it.
  public T value() {
    return value;
  }

  boolean hasValueOf(@Nullable Ending<?> other) {
    return other != null && succeeded() && other.succeeded() && other.value == value;
  }

  /** Restores the type that the driver does not track. */
  @SuppressWarnings("unchecked")
  public <U extends @Nullable Object> Ending<U> as() {
    return (Ending<U>) this;
  }

  /** The same ending, whose value also goes to {@code outer} if nobody receives it. */
  public Ending<T> within(@Nullable Disposal outer) {
    if (outer == null || !succeeded()) {
      return this;
    }
    return success(value, disposal == null ? outer : new Disposal(null, List.of(this), outer));
  }

  /** The same ending, which contains {@code parts}. Discarding it discards them. */
  public Ending<T> holding(List<Ending<?>> parts) {
    return parts.isEmpty() ? this : discardedBy(new Disposal(null, parts, null));
  }

  /**
   * The same ending, with other discard actions. A failure has one only if it came from a fork, and
   * the action tells the fork that the failure was not received.
   */
  public Ending<T> discardedBy(@Nullable Disposal other) {
    return new Ending<>(value, error, other, cancelled);
  }

  /** Says that nobody will receive the value. Only the current holder calls it, and only once. */
  public void discard() {
    if (disposal != null) {
      Disposal.release(this);
    }
  }

  /** Turns this ending into a cancelled one. A value is discarded, and a failure is kept. */
  public Ending<T> cancel() {
    if (cancelled) {
      return this;
    }
    discard();
    return cancelled(error);
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal outer) {
    Ending<T> known = within(outer);
    return new Run<T>() {
      @Override
      protected Next start(Driver driver) {
        return end(known);
      }

      @Override
      protected void stop(Cancellation cancellation) {}

      @Override
      protected void summarize(PendingSummary summary) {}
    };
  }

  @Override
  protected void describe(Description description) {
    description.add(error == null ? "value" : "error(" + Description.placeOf(error) + ")");
  }
}
