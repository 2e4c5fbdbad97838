package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.failure.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Receives the outcome of an operation. As in Node, the error comes first.
 *
 * <p>A thunk gives its operation a callback that may be called from any thread, any number of
 * times. Only the first call counts. If the code that waits for the outcome throws, the callback
 * does not pass that exception on to its caller.
 *
 * @param <T> the type of the result
 */
@FunctionalInterface
public interface Callback<T extends @Nullable Object> {
  /**
   * Reports the outcome.
   *
   * @param error the failure, or null for success
   * @param value the result, which may be null; it is ignored when there is an error
   */
  void done(@Nullable Throwable error, @Nullable T value);

  /**
   * Reports success.
   *
   * @param value the result
   */
  default void succeed(T value) {
    done(null, value);
  }

  /**
   * Reports failure.
   *
   * @param error the failure
   * @throws NullPointerException if {@code error} is null, since {@link #done} would read that as
   *     success. A thunk's own callback does not throw this exception, but fails the run with it.
   */
  default void fail(Throwable error) {
    done(requireNonNull(error, "error"), null);
  }

  /**
   * Runs code now, and reports whatever it throws as the failure. Use this in an adapter, around
   * code that runs inside the library's callback and may throw, such as parsing a reply. Most
   * libraries only log an exception from a callback, and the thunk would then wait for ever.
   *
   * <pre>{@code
   * return text -> callback.failIfThrows(() -> callback.succeed(Integer.parseInt(text)));
   * }</pre>
   *
   * <p>If the code returns normally, this method reports nothing. If the code throws an {@link
   * InterruptedException}, the thread stays interrupted.
   *
   * @param code may report the outcome, and should do that last; if it throws after that, a thunk's
   *     callback gives the exception to the uncaught-exception handler
   */
  default void failIfThrows(ThrowingRunnable code) {
    Failures.runOrFail(code, this::fail);
  }

  /**
   * Registers an action that stops the operation. If the run is cancelled before it has an outcome,
   * each action runs once, in the order of registration. It runs on the thread that cancels or on
   * the thread that awaits. If the run has already been cancelled, the action runs now.
   *
   * <p>An action should not block. If it throws, the exception goes to the thread's
   * uncaught-exception handler.
   *
   * <p>The default implementation ignores the action, since a plain callback cannot be cancelled.
   *
   * @param action stops the operation
   */
  default void onCancel(Runnable action) {
    requireNonNull(action, "action");
  }
}
