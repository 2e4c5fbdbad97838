package dev.thunkify.internal.run;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended: with a value, with a failure, or cancelled. A cancelled ending has an error only
 * if something failed besides, such as a coroutine's clean-up.
 *
 * <p>An ending has one holder at a time, who must pass it on, deliver it or {@link #discard} it. It
 * also serves as the thunk that {@code Thunk.value} and {@code Thunk.error} return.
 */
public sealed class Ending<T extends @Nullable Object> extends AbstractThunk<T>
    implements RunState {
  private static final class Cancelled<T extends @Nullable Object> extends Ending<T> {
    final List<Throwable> earlier;

    Cancelled(@Nullable Throwable error, List<Throwable> earlier) {
      super(null, error, null);
      this.earlier = earlier;
    }
  }

  private final @Nullable T value;
  public final @Nullable Throwable error;
  public final @Nullable Disposal disposal;

  private Ending(@Nullable T value, @Nullable Throwable error, @Nullable Disposal disposal) {
    this.value = value;
    this.error = error;
    this.disposal = disposal;
  }

  public static <T extends @Nullable Object> Ending<T> success(
      @Nullable T value, @Nullable Disposal disposal) {
    return new Ending<>(value, null, disposal);
  }

  public static <T extends @Nullable Object> Ending<T> failure(Throwable error) {
    return new Ending<>(null, error, null);
  }

  public static <T extends @Nullable Object> Ending<T> cancelled(@Nullable Throwable error) {
    return new Cancelled<>(error, List.of());
  }

  public boolean isCancelled() {
    return this instanceof Cancelled;
  }

  public boolean succeeded() {
    return error == null && !isCancelled();
  }

  @SuppressWarnings("NullAway") // A success holds null only if T allows it.
  public T value() {
    return value;
  }

  /**
   * Lists the failures that a cancelled run was dealing with, such as the earlier attempts of a
   * retry. Unlike {@link #error}, they would not have been the outcome, so they never turn a
   * success into a failure. Any other ending has none.
   */
  public List<Throwable> earlier() {
    return this instanceof Cancelled<?> cancelled ? cancelled.earlier : List.of();
  }

  /** Lists {@link #error} and {@link #earlier}. Whoever replaces this ending must pass them on. */
  public List<Throwable> failures() {
    return error == null ? earlier() : concat(List.of(error), earlier());
  }

  /**
   * Passes on {@linkplain #earlier earlier} failures along with this ending. A cancelled ending
   * carries them, and a failure has them suppressed on it. A success has no place for them, so they
   * go to the uncaught-exception handler.
   */
  public Ending<T> alongWith(List<Throwable> more) {
    if (more.isEmpty()) {
      return this;
    }
    if (isCancelled()) {
      return new Cancelled<>(error, concat(earlier(), more));
    }
    if (error != null) {
      Suppression.suppress(error, more);
    } else {
      Suppression.report(more);
    }
    return this;
  }

  /** Gives up an ending that has no receiver. A value is discarded, and failures are reported. */
  public void abandon() {
    Suppression.report(cancel().failures());
  }

  private static List<Throwable> concat(List<Throwable> first, List<Throwable> second) {
    List<Throwable> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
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
    return isCancelled() ? this : new Ending<>(value, error, other);
  }

  /** Says that nobody will receive the value. Only the current holder calls it, and only once. */
  public void discard() {
    if (disposal != null) {
      Disposal.release(this);
    }
  }

  /** Turns this ending into a cancelled one. A value is discarded, and a failure is kept. */
  public Ending<T> cancel() {
    if (isCancelled()) {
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
