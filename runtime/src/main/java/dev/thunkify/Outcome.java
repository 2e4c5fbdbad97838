package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.TraceNotes;
import org.jspecify.annotations.Nullable;

/**
 * How one member of {@link Thunks#settle} ended.
 *
 * @param <T> the type of the result
 */
public sealed interface Outcome<T extends @Nullable Object> {
  /**
   * Tells the two cases apart.
   *
   * @return true for a {@link Success}
   */
  default boolean succeeded() {
    return this instanceof Success;
  }

  /**
   * Gives what awaiting the member would have given.
   *
   * @return the value of a success
   * @throws Exception the error of a failure, as itself
   */
  T get() throws Exception;

  /**
   * The member gave a value.
   *
   * @param value the value, which may be null
   * @param <T> the type of the result
   */
  record Success<T extends @Nullable Object>(T value) implements Outcome<T> {
    @Override
    public T get() {
      return value;
    }
  }

  /**
   * The member failed.
   *
   * @param error the very object that it reported
   * @param <T> the type that the result would have had
   */
  record Failure<T extends @Nullable Object>(Throwable error) implements Outcome<T> {
    /**
     * Makes a failure.
     *
     * @param error what went wrong
     */
    public Failure {
      requireNonNull(error, "error");
    }

    @Override
    public T get() throws Exception {
      TraceNotes.markAwaited(error);
      throw Failures.<Exception>rethrow(error);
    }
  }
}
