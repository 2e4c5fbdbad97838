package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.failure.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Takes the outcome of an operation, error first.
 *
 * <p>The callback that a thunk hands to its operation may be called from any thread and any number
 * of times. The first call wins, and none throws what the code waiting for the outcome throws.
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
   * @throws NullPointerException if {@code error} is null, which {@link #done} would take for
   *     success; the callback that a thunk hands out fails its run with that exception instead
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
   * Says how to stop the operation. If the run is cancelled before it has an outcome, each action
   * runs once, in the order given, on the thread that cancels or the one that awaits. If it was
   * cancelled already, the action runs now. An action should not block, and what it throws goes to
   * the thread's uncaught-exception handler.
   *
   * <p>The default ignores the action, since a plain callback has no way to cancel.
   *
   * @param action stops the operation
   */
  default void onCancel(Runnable action) {
    requireNonNull(action, "action");
  }
}
